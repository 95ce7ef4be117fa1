/** Declares the forecasters to studies. */
@NullMarked
package org.graunt.core.forecast.internal;

import org.jspecify.annotations.NullMarked;

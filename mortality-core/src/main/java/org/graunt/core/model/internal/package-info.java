/** Declares the models that wrap others to studies. */
@NullMarked
package org.graunt.core.model.internal;

import org.jspecify.annotations.NullMarked;

/** Declares the life tables and their analyses to studies. */
@NullMarked
package org.graunt.core.analysis.internal;

import org.jspecify.annotations.NullMarked;

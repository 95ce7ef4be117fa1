/** Smooth curves: B-splines, and the difference penalties that keep them smooth. */
@NullMarked
package org.graunt.numerics.spline;

import org.jspecify.annotations.NullMarked;

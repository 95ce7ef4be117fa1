/** Linear Gaussian state-space models: the Kalman filter and its smoother. */
@NullMarked
package org.graunt.numerics.kalman;

import org.jspecify.annotations.NullMarked;

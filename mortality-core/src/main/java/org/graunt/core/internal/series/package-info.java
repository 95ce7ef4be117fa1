/** The time-series models behind the forecasters, on the Kalman filter of the toolkit. */
@NullMarked
package org.graunt.core.internal.series;

import org.jspecify.annotations.NullMarked;

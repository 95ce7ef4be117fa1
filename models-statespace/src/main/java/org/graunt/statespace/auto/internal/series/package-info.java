/** The state-space model of one series, all causes together or one cause's share, and its fit. */
@NullMarked
package org.graunt.statespace.auto.internal.series;

import org.jspecify.annotations.NullMarked;

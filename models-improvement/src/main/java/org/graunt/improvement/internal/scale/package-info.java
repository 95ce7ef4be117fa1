/** Deterministic scales of improvement that converge to a long-term rate. */
@NullMarked
package org.graunt.improvement.internal.scale;

import org.jspecify.annotations.NullMarked;

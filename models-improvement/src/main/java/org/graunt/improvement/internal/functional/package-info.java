/** Smooth curves of log rates, and their principal components. */
@NullMarked
package org.graunt.improvement.internal.functional;

import org.jspecify.annotations.NullMarked;

/**
 * Fitting by penalised likelihood: one Newton search, and regressions and bilinear tables on it.
 */
@NullMarked
package org.graunt.numerics.fit;

import org.jspecify.annotations.NullMarked;

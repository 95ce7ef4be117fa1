/**
 * The period life tables of the US Social Security Administration, of which only the probabilities
 * of death are data.
 */
@NullMarked
package org.graunt.io.internal.ssa;

import org.jspecify.annotations.NullMarked;

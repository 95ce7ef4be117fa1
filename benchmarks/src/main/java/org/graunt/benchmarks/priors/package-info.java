/**
 * The program that learns the default model's priors from many countries, and scores them on
 * countries left out.
 */
@NullMarked
package org.graunt.benchmarks.priors;

import org.jspecify.annotations.NullMarked;

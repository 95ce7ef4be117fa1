/** Vectors and matrices on plain arrays: dense, sparse and banded ones, and their factors. */
@NullMarked
package org.graunt.numerics.matrix;

import org.jspecify.annotations.NullMarked;

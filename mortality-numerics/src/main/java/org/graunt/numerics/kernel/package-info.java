/**
 * Arithmetic on rows of paths, on the Vector API where the JVM offers it. A portable twin gives the
 * same bits everywhere else.
 */
@NullMarked
package org.graunt.numerics.kernel;

import org.jspecify.annotations.NullMarked;

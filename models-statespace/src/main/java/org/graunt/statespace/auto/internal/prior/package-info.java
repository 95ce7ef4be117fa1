/**
 * What the default model believes before it sees a population: what was learnt from many, and what
 * the user adds.
 */
@NullMarked
package org.graunt.statespace.auto.internal.prior;

import org.jspecify.annotations.NullMarked;

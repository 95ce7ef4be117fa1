/** The steps of the default model, from a population's counts to its fit and what it tells. */
@NullMarked
package org.graunt.statespace.auto.internal.fit;

import org.jspecify.annotations.NullMarked;

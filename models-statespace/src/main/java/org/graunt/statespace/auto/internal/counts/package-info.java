/**
 * A population's deaths as the default model sees them: its bands, its shock years, and causes that
 * come and go.
 */
@NullMarked
package org.graunt.statespace.auto.internal.counts;

import org.jspecify.annotations.NullMarked;

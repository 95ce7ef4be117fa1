/**
 * The checks that every run makes of its own answer, with limits from what national populations
 * have done.
 */
@NullMarked
package org.graunt.core.internal.checks;

import org.jspecify.annotations.NullMarked;

/** Declares the scenario steps to studies. */
@NullMarked
package org.graunt.core.scenario.internal;

import org.jspecify.annotations.NullMarked;

/** Declares these models to studies. */
@NullMarked
package org.graunt.improvement.internal.plugin;

import org.jspecify.annotations.NullMarked;

/** Declares these models to studies. */
@NullMarked
package org.graunt.statespace.internal.plugin;

import org.jspecify.annotations.NullMarked;

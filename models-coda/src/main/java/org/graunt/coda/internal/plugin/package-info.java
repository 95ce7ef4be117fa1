/** Declares the model to studies. */
@NullMarked
package org.graunt.coda.internal.plugin;

import org.jspecify.annotations.NullMarked;

/** Declares the model to studies. */
@NullMarked
package org.graunt.multinomial.internal.plugin;

import org.jspecify.annotations.NullMarked;

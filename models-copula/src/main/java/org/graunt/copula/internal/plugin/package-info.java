/** Declares the model to studies. */
@NullMarked
package org.graunt.copula.internal.plugin;

import org.jspecify.annotations.NullMarked;

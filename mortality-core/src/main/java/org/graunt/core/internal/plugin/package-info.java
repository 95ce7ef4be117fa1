/**
 * Gathers the declarations, which stand beside the methods that they describe, into the one plugin
 * of this jar.
 */
@NullMarked
package org.graunt.core.internal.plugin;

import org.jspecify.annotations.NullMarked;

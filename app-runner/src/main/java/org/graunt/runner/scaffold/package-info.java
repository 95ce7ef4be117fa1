/** Writes the Maven project of a new plugin, from a template for each kind. */
@NullMarked
package org.graunt.runner.scaffold;

import org.jspecify.annotations.NullMarked;

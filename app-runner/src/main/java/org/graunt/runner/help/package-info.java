/** The commands that explain Graunt and its plugins. */
@NullMarked
package org.graunt.runner.help;

import org.jspecify.annotations.NullMarked;

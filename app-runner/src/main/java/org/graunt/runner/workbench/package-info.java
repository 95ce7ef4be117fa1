/** The command that starts the workbench. */
@NullMarked
package org.graunt.runner.workbench;

import org.jspecify.annotations.NullMarked;

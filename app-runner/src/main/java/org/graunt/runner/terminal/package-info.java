/** How a command speaks: results, tables, progress, warnings and failures. */
@NullMarked
package org.graunt.runner.terminal;

import org.jspecify.annotations.NullMarked;

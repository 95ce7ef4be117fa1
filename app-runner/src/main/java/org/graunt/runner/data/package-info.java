/** The commands that read data files and forecast nothing. */
@NullMarked
package org.graunt.runner.data;

import org.jspecify.annotations.NullMarked;

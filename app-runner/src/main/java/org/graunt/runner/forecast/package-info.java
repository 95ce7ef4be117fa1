/** The commands that run a study and write its results. */
@NullMarked
package org.graunt.runner.forecast;

import org.jspecify.annotations.NullMarked;

/**
 * The workbench: a page on the user's own machine for building a study and seeing its results. It
 * works through the public {@code Study} API, and draws with the report's scripts.
 */
@NullMarked
package org.graunt.workbench;

import org.jspecify.annotations.NullMarked;

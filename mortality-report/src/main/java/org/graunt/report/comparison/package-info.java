/** The page and the table that set several models side by side. */
@NullMarked
package org.graunt.report.comparison;

import org.jspecify.annotations.NullMarked;

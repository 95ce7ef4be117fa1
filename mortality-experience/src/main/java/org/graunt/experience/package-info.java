/**
 * A book's own mortality: records of lives become deaths and exposures, which are compared with a
 * basis, weighed by credibility, or graduated.
 */
@NullMarked
package org.graunt.experience;

import org.jspecify.annotations.NullMarked;

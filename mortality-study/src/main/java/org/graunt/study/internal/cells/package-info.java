/**
 * The cells of a book's own files, as people type them and spreadsheets store them: dates, shares,
 * sexes and rows of totals. Their faults are reported together.
 */
@NullMarked
package org.graunt.study.internal.cells;

import org.jspecify.annotations.NullMarked;

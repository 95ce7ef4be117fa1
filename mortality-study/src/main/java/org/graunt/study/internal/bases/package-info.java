/**
 * The study key {@code bases}: tables and scales from files, a book's own experience against them,
 * and the bases that result.
 */
@NullMarked
package org.graunt.study.internal.bases;

import org.jspecify.annotations.NullMarked;

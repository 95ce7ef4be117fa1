/**
 * Reads records of lives, a row at a time, into a book's own deaths and exposures. They are data
 * like any other, and the experience of a basis.
 */
@NullMarked
package org.graunt.study.internal.lives;

import org.jspecify.annotations.NullMarked;

/**
 * The mortality on which a book is valued: a base table for its own lives, times improvements from
 * a published scale or from a projection.
 */
@NullMarked
package org.graunt.core.basis;

import org.jspecify.annotations.NullMarked;

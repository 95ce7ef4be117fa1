/**
 * Tables of Statistics Canada, as they are downloaded for a database: one value to a row, with its
 * dimensions and identifiers.
 */
@NullMarked
package org.graunt.io.internal.statcan;

import org.jspecify.annotations.NullMarked;

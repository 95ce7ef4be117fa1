/**
 * The one reader of long and wide tables. It decides the role of each column, and then enters the
 * rows.
 */
@NullMarked
package org.graunt.io.internal.tidy;

import org.jspecify.annotations.NullMarked;

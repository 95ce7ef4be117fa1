/**
 * The one reader of long and wide tables. A reading gives each column its role, and then enters the
 * rows.
 */
@NullMarked
package org.graunt.io.internal.tidy;

import org.jspecify.annotations.NullMarked;

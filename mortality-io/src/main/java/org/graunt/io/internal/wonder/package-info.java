/**
 * Exports of CDC WONDER: the query in their footers, their nested causes, and the counts that they
 * suppress.
 */
@NullMarked
package org.graunt.io.internal.wonder;

import org.jspecify.annotations.NullMarked;

/** K-Lee-Carter: series, the rules that link them, and the search for their groups. */
@NullMarked
package org.graunt.leecarter.internal.grouped;

import org.jspecify.annotations.NullMarked;

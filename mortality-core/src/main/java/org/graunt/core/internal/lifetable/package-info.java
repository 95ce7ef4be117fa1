/** The life-table recursion on a block of paths, which one path's table uses too. */
@NullMarked
package org.graunt.core.internal.lifetable;

import org.jspecify.annotations.NullMarked;

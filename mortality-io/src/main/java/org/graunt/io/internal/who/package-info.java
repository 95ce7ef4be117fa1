/**
 * The World Health Organization: the parts of its Mortality Database, which are streamed, its lists
 * of causes, and its portal's exports.
 */
@NullMarked
package org.graunt.io.internal.who;

import org.jspecify.annotations.NullMarked;

/** Lee-Carter's second stage and its standard errors. */
@NullMarked
package org.graunt.leecarter.internal.classic;

import org.jspecify.annotations.NullMarked;

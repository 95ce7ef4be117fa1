/**
 * What all four families share: one cause of one stratum, the rules for its sparse data, and its
 * fitted terms.
 */
@NullMarked
package org.graunt.leecarter.internal.cause;

import org.jspecify.annotations.NullMarked;

/** Lets a model of all causes together serve data by cause. */
@NullMarked
package org.graunt.improvement.internal.totals;

import org.jspecify.annotations.NullMarked;

/** Declares the backtest to studies. */
@NullMarked
package org.graunt.core.backtest.internal;

import org.jspecify.annotations.NullMarked;

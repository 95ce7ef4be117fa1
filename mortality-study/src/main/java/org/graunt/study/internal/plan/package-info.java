/** Checks the keys of a study, and turns them into data, a pipeline or a backtest. */
@NullMarked
package org.graunt.study.internal.plan;

import org.jspecify.annotations.NullMarked;

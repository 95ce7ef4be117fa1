/** Runs several models on one study's data, and sets their answers side by side. */
@NullMarked
package org.graunt.study.internal.compare;

import org.jspecify.annotations.NullMarked;

/** Declares these models to studies. */
@NullMarked
package org.graunt.leecarter.internal.plugin;

import org.jspecify.annotations.NullMarked;

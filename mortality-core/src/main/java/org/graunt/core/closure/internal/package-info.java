/** Declares constant shares and the comparison of closures to studies. */
@NullMarked
package org.graunt.core.closure.internal;

import org.jspecify.annotations.NullMarked;

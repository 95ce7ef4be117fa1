/** What a saved fit of the state-space model holds. */
@NullMarked
package org.graunt.statespace.internal;

import org.jspecify.annotations.NullMarked;

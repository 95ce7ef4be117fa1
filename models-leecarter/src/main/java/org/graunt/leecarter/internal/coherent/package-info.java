/** The factor that the strata of a Li-Lee model share. */
@NullMarked
package org.graunt.leecarter.internal.coherent;

import org.jspecify.annotations.NullMarked;

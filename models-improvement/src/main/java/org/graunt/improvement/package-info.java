/** The projection models of the actuarial profession, and the functional model of demographers. */
@NullMarked
package org.graunt.improvement;

import org.jspecify.annotations.NullMarked;

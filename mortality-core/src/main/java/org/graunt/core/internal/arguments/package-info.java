/** The bounds that setters and the options of a study share. */
@NullMarked
package org.graunt.core.internal.arguments;

import org.jspecify.annotations.NullMarked;

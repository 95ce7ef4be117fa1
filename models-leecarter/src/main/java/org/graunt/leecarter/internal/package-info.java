/** The bounds that the models and their declarations share. */
@NullMarked
package org.graunt.leecarter.internal;

import org.jspecify.annotations.NullMarked;

/**
 * What is done about awkward causes before any model sees the data: suppressed counts, pandemics
 * and changes of coding.
 */
@NullMarked
package org.graunt.core.internal.treatment;

import org.jspecify.annotations.NullMarked;

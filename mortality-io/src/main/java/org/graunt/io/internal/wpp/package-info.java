/**
 * The United Nations' World Population Prospects: death rates by age, with a column for each five
 * years.
 */
@NullMarked
package org.graunt.io.internal.wpp;

import org.jspecify.annotations.NullMarked;

/**
 * What the readers of all publishers share: the cells of years, sexes and ages, and the gathering
 * of single values into schedules.
 */
@NullMarked
package org.graunt.io.internal.format;

import org.jspecify.annotations.NullMarked;

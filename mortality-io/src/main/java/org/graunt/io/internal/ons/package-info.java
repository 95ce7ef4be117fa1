/**
 * The Office for National Statistics: its files of deaths by ICD code since 1901, and its national
 * life tables.
 */
@NullMarked
package org.graunt.io.internal.ons;

import org.jspecify.annotations.NullMarked;

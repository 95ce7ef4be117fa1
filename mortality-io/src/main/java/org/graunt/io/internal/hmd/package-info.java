/**
 * The Human Mortality Database: its period files, life tables and weekly series, and the national
 * databases that copy its layout.
 */
@NullMarked
package org.graunt.io.internal.hmd;

import org.jspecify.annotations.NullMarked;

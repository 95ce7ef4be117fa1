/**
 * The WHO Mortality Database: its parts of deaths, which are streamed, its populations, and its
 * lists of causes.
 */
@NullMarked
package org.graunt.io.internal.who;

import org.jspecify.annotations.NullMarked;

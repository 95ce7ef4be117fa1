/**
 * The future of the fitted series: a few indices, their forecasters, and the decoder that turns
 * them into rates.
 */
@NullMarked
package org.graunt.statespace.auto.internal.outlook;

import org.jspecify.annotations.NullMarked;

/**
 * The one pricer. It turns any product's cash flows into weights on the chances of being alive,
 * pools them, and values them on central and simulated paths.
 */
@NullMarked
package org.graunt.core.internal.pricing;

import org.jspecify.annotations.NullMarked;

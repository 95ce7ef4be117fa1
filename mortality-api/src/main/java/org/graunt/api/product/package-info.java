/**
 * What a policy pays. A product is a small value that states its cash flows, and knows nothing of
 * mortality or interest.
 */
@NullMarked
package org.graunt.api.product;

import org.jspecify.annotations.NullMarked;

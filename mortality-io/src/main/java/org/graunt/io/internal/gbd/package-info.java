/**
 * Results of IHME's Global Burden of Disease study, whose ages overlap and whose causes nest
 * without a mark.
 */
@NullMarked
package org.graunt.io.internal.gbd;

import org.jspecify.annotations.NullMarked;

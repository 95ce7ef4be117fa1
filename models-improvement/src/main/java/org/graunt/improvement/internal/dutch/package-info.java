/** The estimation and the dynamics of the Dutch and Belgian form of Li and Lee's model. */
@NullMarked
package org.graunt.improvement.internal.dutch;

import org.jspecify.annotations.NullMarked;

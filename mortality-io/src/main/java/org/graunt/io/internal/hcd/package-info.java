/**
 * The Human Cause-of-Death Data: deaths, rates and exposures with the ages across, and its lists of
 * causes.
 */
@NullMarked
package org.graunt.io.internal.hcd;

import org.jspecify.annotations.NullMarked;

/** What the report's pages share: their templates, styles and scripts. */
@NullMarked
package org.graunt.report.internal;

import org.jspecify.annotations.NullMarked;

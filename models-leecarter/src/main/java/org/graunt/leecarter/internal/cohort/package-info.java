/** The age-period-cohort family: its terms, its constraints, its fit and its decoders. */
@NullMarked
package org.graunt.leecarter.internal.cohort;

import org.jspecify.annotations.NullMarked;

/**
 * Eurostat's deaths, causes of death and populations, as TSV or SDMX-CSV, with codes or with
 * labels.
 */
@NullMarked
package org.graunt.io.internal.eurostat;

import org.jspecify.annotations.NullMarked;

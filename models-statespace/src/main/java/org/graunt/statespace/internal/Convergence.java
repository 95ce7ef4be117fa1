package org.graunt.statespace.internal;

import org.graunt.api.Sex;
import org.graunt.api.plugin.Stored;

/** A row of {@code convergence}. The sample size is the least over the years. */
@Stored("state-space-convergence")
public record Convergence(
    String population,
    Sex sex,
    String filter,
    int iteration,
    double logLikelihood,
    double objective,
    double effectiveSampleSize) {}

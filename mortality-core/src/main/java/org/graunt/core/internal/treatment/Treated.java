package org.graunt.core.internal.treatment;

import org.graunt.api.Sex;
import org.graunt.api.plugin.Stored;

/**
 * A row of {@code treatments}: what was done to one cause.
 *
 * @param deaths how many deaths the cause gained in the data that the model saw, or lost
 */
@Stored("treatment")
public record Treated(
    String population, Sex sex, String cause, String treatment, int year, double deaths) {}

package org.graunt.study;

import java.util.List;
import org.graunt.api.Experience;
import org.graunt.io.internal.text.Labels;

/**
 * What {@link Study#convert} wrote.
 *
 * @param data with the warnings that reading them gave
 */
public record Conversion(Experience data) {
  /** Returns a sentence that names the populations and the years, and counts the causes. */
  public String summary() {
    List<String> causes =
        data.strata().stream()
            .flatMap(stratum -> stratum.axes().causes().stream())
            .distinct()
            .toList();
    List<Integer> years =
        data.strata().stream().flatMap(stratum -> stratum.years().stream().boxed()).toList();
    return "%s; %s; %s."
        .formatted(
            Labels.some(data.populations()),
            Labels.runs(years),
            causes.size() == 1 ? "the cause " + causes.get(0) : causes.size() + " causes");
  }
}

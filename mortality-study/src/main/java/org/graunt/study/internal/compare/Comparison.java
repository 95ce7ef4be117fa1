package org.graunt.study.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.table.ComparisonRows;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.core.Pipeline;
import org.graunt.core.Progress;
import org.graunt.core.Projection;
import org.graunt.core.analysis.Improvements;

/** Runs several pipelines on the same data, one at a time, and keeps only what is compared. */
public final class Comparison {
  private Comparison() {}

  /** Returns the tables of the comparison, and every model's warnings. */
  public static Findings of(Map<String, Pipeline> pipelines, Experience data, Progress progress) {
    pipelines.forEach((name, pipeline) -> about(name, () -> checked(name, pipeline, data)));
    List<Findings> parts = new ArrayList<>();
    Map<String, List<String>> modelsByWarning = new LinkedHashMap<>();
    pipelines.forEach(
        (name, pipeline) -> {
          Projection projection =
              about(
                  name,
                  () ->
                      pipeline
                          .analysis(new Improvements())
                          .progress((stage, done) -> progress.update(name + ": " + stage, done))
                          .run(data));
          Entry entry = new Entry(name, projection);
          if (parts.isEmpty()) {
            parts.add(entry.observed());
          }
          parts.add(entry.projected());
          projection
              .findings()
              .warnings()
              .forEach(
                  warning ->
                      modelsByWarning.computeIfAbsent(warning, key -> new ArrayList<>()).add(name));
        });
    return Findings.join(parts)
        .warn(
            modelsByWarning.entrySet().stream()
                .map(
                    warning ->
                        warning.getValue().size() == pipelines.size()
                            ? warning.getKey()
                            : attributed(warning.getKey(), warning.getValue()))
                .toList());
  }

  private static Pipeline checked(String name, Pipeline pipeline, Experience data) {
    BadInputException.require(
        !name.equals(ComparisonRows.OBSERVED),
        "a model's name",
        name,
        "Choose another, for that one stands for the data.");
    BadInputException.require(
        pipeline.horizon() > 0,
        "horizon",
        0,
        "Models are compared by their forecasts, so set a horizon.");
    pipeline.model().check(data, pipeline.paths());
    return pipeline;
  }

  private static String attributed(String warning, List<String> models) {
    String lead = warning.startsWith(Rows.Check.FAILED) ? Rows.Check.FAILED : "";
    return lead + "[" + String.join(", ", models) + "] " + warning.substring(lead.length());
  }

  private static <T> T about(String name, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw e.at("the model " + name);
    }
  }
}

package org.graunt.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.graunt.api.Experience;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.document.YamlText;
import org.graunt.study.internal.results.Manifest;

/** The few labelled lines that tell a report's reader how it was made. */
final class ReportFacts {
  private ReportFacts() {}

  /** Returns the facts in order, from the study with its defaults filled in. */
  static Map<String, String> of(Node.Mapping study, Optional<Experience> data) {
    Map<String, String> facts = new LinkedHashMap<>();
    study
        .find("data")
        .flatMap(keys -> ((Node.Mapping) keys).find("files"))
        .ifPresent(files -> facts.put("Data", fileNames((Node.Sequence) files)));
    data.ifPresent(
        read ->
            facts.put(
                "Observed years",
                read.strata().stream()
                    .map(stratum -> stratum.years().toString())
                    .distinct()
                    .collect(Collectors.joining(", "))));
    BiConsumer<String, String> add =
        (label, key) -> study.find(key).ifPresent(value -> facts.put(label, YamlText.words(value)));
    boolean projected = !study.find("horizon").map(YamlText::inline).orElse("").equals("0");
    if (projected) {
      add.accept("Model", "model");
      add.accept("Forecaster", "forecaster");
      if (study.find("assumptions").orElse(null) instanceof Node.Sequence steps
          && !steps.items().isEmpty()) {
        facts.put(
            "Assumptions",
            steps.items().stream().map(YamlText::words).collect(Collectors.joining("; ")));
      }
    }
    add.accept("Closure", "closure");
    if (projected) {
      add.accept("Horizon", "horizon");
      add.accept("Paths", "paths");
      add.accept("Interval level", "level");
      add.accept("Seed", "seed");
    }
    study
        .find("bases")
        .ifPresent(
            bases ->
                facts.put("Bases", String.join(", ", ((Node.Mapping) bases).entries().keySet())));
    if (study.find("portfolio").orElse(null) instanceof Node.Mapping portfolio) {
      portfolio
          .find("year")
          .ifPresent(year -> facts.put("Valued at", "1 January " + YamlText.words(year)));
      portfolio.find("interest").ifPresent(rate -> facts.put("Interest", YamlText.words(rate)));
    }
    facts.put("Graunt version", Manifest.grauntVersion());
    return facts;
  }

  /** A report is sent to others, so it leaves out the folders. */
  private static String fileNames(Node.Sequence files) {
    return files.items().stream()
        .map(file -> YamlText.inline(file).replaceFirst("(?s).*[/\\\\]", ""))
        .collect(Collectors.joining(", "));
  }
}

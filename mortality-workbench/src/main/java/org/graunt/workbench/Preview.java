package org.graunt.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.plugin.Extension;
import org.graunt.core.Analysis;
import org.graunt.core.Progress;
import org.graunt.study.Plugins;
import org.graunt.study.Results;
import org.graunt.study.Study;

/**
 * The quick run that comes before the full one: the central path of the baseline and of one
 * scenario.
 */
final class Preview {
  private static final List<String> DECIDE_THE_FIT =
      List.of("data", "model", "seed", "treat", "codingBreaks");

  private final List<String> leftOut;
  private List<Optional<String>> latestFit = List.of();
  private Object turn = new Object();

  Preview(Plugins plugins) {
    Stream<String> analyses =
        plugins.extensions(Analysis.KIND).stream()
            .map(Extension::name)
            .filter(name -> !name.equals("portfolio"));
    this.leftOut =
        Stream.concat(analyses, Stream.of("portfolio.oneYear", "central", "export", "saveFit"))
            .toList();
  }

  static Study without(Study study, String key) {
    return study.get(key).isPresent() ? study.set(key, "") : study;
  }

  /**
   * A fit cannot be stopped, so a run that needs the one under way waits for it, and does not begin
   * it again.
   */
  Results run(Study study, String scenario, Progress progress) {
    Study central = withOnly(scenario, study).set("paths", "0");
    for (String key : leftOut) {
      central = without(central, key);
    }
    if (central.get("portfolio.file").isPresent()) {
      central = central.set("portfolio.riskSources", "false");
    }
    synchronized (turnFor(study)) {
      return central.run(progress);
    }
  }

  private static Study withOnly(String scenario, Study study) {
    JsonNode scenarios = Json.parse(study.json()).path("scenarios");
    if (!scenarios.isObject()) {
      return study;
    }
    return study.set(
        "scenarios",
        scenarios.has(scenario)
            ? Json.object().set(scenario, scenarios.get(scenario)).toString()
            : "");
  }

  private synchronized Object turnFor(Study study) {
    List<Optional<String>> fit = DECIDE_THE_FIT.stream().map(study::get).toList();
    if (!fit.equals(latestFit)) {
      latestFit = fit;
      turn = new Object();
    }
    return turn;
  }
}

package org.graunt.study.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.Experience;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;
import org.graunt.core.Pipeline;
import org.graunt.core.Progress;
import org.graunt.core.backtest.Backtest;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.document.YamlText;

/** The models that a backtest of a study ranks. */
public final class Contest {
  private static final String KEY = "backtest";
  private static final String MODELS = "models";
  private static final String PLACE = "--models";
  private static final List<String> USUAL_RIVALS = List.of("auto", "lee-carter");

  private Contest() {}

  /**
   * Returns the study with its defaults filled in, and with every model that takes part under its
   * key {@code backtest}.
   *
   * @param chosen if empty, the study's own model and its rivals, or else the usual ones
   */
  public static Node.Mapping enter(Plan plan, Experience data, List<String> chosen) {
    Node.Mapping study = plan.resolved(data);
    Node.Mapping settings = mapping(study, KEY);
    Map<String, Node> described = new LinkedHashMap<>(mapping(settings, MODELS).entries());
    List<String> names = new ArrayList<>(described.keySet());
    if (names.isEmpty()) {
      USUAL_RIVALS.stream()
          .filter(plan.selection().catalogue().names(Model.KIND)::contains)
          .forEach(names::add);
    }
    Node own = plan.modelSpelling();
    boolean nameIsFree =
        YamlText.inline(described.getOrDefault(plan.modelName(), own)).equals(YamlText.inline(own));
    String label = nameIsFree ? plan.modelName() : Backtest.OWN_MODEL;
    described.putIfAbsent(label, own);
    names.add(0, label);
    Map<String, Node> entered = new LinkedHashMap<>();
    for (String given : chosen.isEmpty() ? names : chosen) {
      String name = given.strip();
      entered.put(name, described.getOrDefault(name, new Node.Scalar(name, PLACE)));
    }
    entered.remove(Backtest.NO_CHANGE);
    return study.with(KEY, settings.with(MODELS, new Node.Mapping(entered, PLACE)));
  }

  /** Runs the backtest of a plan whose models have been entered. */
  public static Findings run(Plan entered, Experience data, Progress progress) {
    Pipeline pipeline = entered.pipeline(data);
    Backtest backtest =
        pipeline.analyses().stream()
            .filter(Backtest.class::isInstance)
            .map(Backtest.class::cast)
            .findFirst()
            .orElseThrow();
    return Findings.NONE
        .warn(data.warnings())
        .and(backtest.settings(pipeline).progress(progress).run(data));
  }

  private static Node.Mapping mapping(Node.Mapping parent, String key) {
    return parent.find(key).orElse(null) instanceof Node.Mapping child
        ? child
        : Node.Mapping.empty(parent.place());
  }
}

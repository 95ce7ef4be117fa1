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
import org.graunt.study.internal.compare.Comparison;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.document.YamlText;

/** The models that a backtest of a study ranks, or that a comparison sets side by side. */
public final class Contest {
  private static final String BACKTEST = "backtest";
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
  public static Node.Mapping enterBacktest(Plan plan, Experience data, List<String> chosen) {
    Node.Mapping study = enter(plan, plan.resolved(data), BACKTEST, chosen);
    Node.Mapping settings = mapping(study, BACKTEST);
    return study.with(
        BACKTEST, settings.with(MODELS, mapping(settings, MODELS).without(Backtest.NO_CHANGE)));
  }

  /** Does the same under the key {@code compare}, and leaves out what a comparison does not run. */
  public static Node.Mapping enterComparison(Plan plan, Experience data, List<String> chosen) {
    Node.Mapping study = enter(plan, plan.resolved(data), StudyKeys.COMPARE.name(), chosen);
    for (String key : plan.keysBeyondTheBaseline()) {
      study = study.without(key);
    }
    return study.find(Plan.PORTFOLIO).orElse(null) instanceof Node.Mapping portfolio
        ? study.with(Plan.PORTFOLIO, portfolio.without("oneYear"))
        : study;
  }

  private static Node.Mapping enter(
      Plan plan, Node.Mapping study, String key, List<String> chosen) {
    Node.Mapping settings = mapping(study, key);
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
    return study.with(key, settings.with(MODELS, new Node.Mapping(entered, PLACE)));
  }

  /**
   * Runs the comparison of a plan whose models have been entered. The assumptions are judgement on
   * the study's own model, so no other gets them.
   */
  public static Findings compare(Plan entered, Experience data, Progress progress) {
    Pipeline own = entered.pipeline(data);
    Node.Mapping spelt = mapping(mapping(entered.resolved(data), StudyKeys.COMPARE.name()), MODELS);
    Map<String, Pipeline> pipelines = new LinkedHashMap<>();
    entered
        .rivals()
        .forEach(
            (name, model) -> {
              boolean isOwn =
                  YamlText.inline(spelt.find(name).orElseThrow())
                      .equals(YamlText.inline(entered.modelSpelling()));
              pipelines.put(name, isOwn ? own : own.withoutAssumptions().model(model));
            });
    List<String> idle =
        own.hasAssumptions() && !pipelines.containsValue(own)
            ? List.of(
                "The assumptions play no part, because they belong to the study's own model, "
                    + entered.modelName()
                    + ", which is not among those compared.")
            : List.of();
    return Comparison.of(pipelines, data, progress).warn(idle);
  }

  /** Runs the backtest of a plan whose models have been entered. */
  public static Findings backtest(Plan entered, Experience data, Progress progress) {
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

package org.graunt.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.core.Pipeline;
import org.graunt.core.backtest.Backtest;
import org.graunt.core.model.Bootstrap;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.document.YamlText;
import org.graunt.study.internal.plan.Plan;

/**
 * How a study falls into tasks. Populations are parted only where every method says that this
 * changes nothing.
 *
 * @param parts the populations of each forecast task
 * @param batches the bootstrap samples that are refitted ahead of the forecasts
 * @param trials the pieces of the backtest
 */
record Division(
    List<List<String>> parts, List<Batch> batches, List<Trial> trials, List<String> warnings) {
  /** Several tasks for each core even out their lengths. */
  private static final int TASKS_PER_CORE = 2;

  /** The samples from {@code first} up to {@code end}, for a part's populations. */
  record Batch(int part, List<String> populations, int first, int end) implements Serializable {}

  /** One fold, on some populations. */
  record Trial(Backtest.Fold fold, List<String> populations) implements Serializable {}

  /** Divides a study whose defaults are filled in. */
  static Division of(Plan plan, Experience data, int cores) {
    Node.Mapping study = plan.resolved(data);
    Pipeline pipeline = plan.pipeline(data);
    Optional<String> inData = tieInData(pipeline, data);
    Optional<String> tie = inData.or(() -> tieInMethods(plan, study, pipeline));
    List<List<String>> parts =
        tie.isPresent()
            ? List.of(data.populations())
            : data.populations().stream().map(List::of).toList();
    List<String> warnings = new ArrayList<>();
    if (tie.isPresent() && data.populations().size() > 1) {
      warnings.add("One task forecast all populations, because " + tie.get() + ".");
    }
    Optional<Backtest> backtest = backtestOf(pipeline);
    backtest.ifPresent(one -> warnings.addAll(one.shortfalls(data)));
    boolean fits = pipeline.horizon() > 0 && study.find("useFit").isEmpty();
    return new Division(
        parts,
        fits && pipeline.model() instanceof Bootstrap bootstrap
            ? batches(
                bootstrap,
                parts,
                TASKS_PER_CORE * cores / groups(bootstrap, data.populations()).size())
            : List.of(),
        backtest.map(one -> trials(one, data, inData.isEmpty())).orElse(List.of()),
        warnings);
  }

  /** Finds what methods check across all the data, and would judge otherwise in one population. */
  private static Optional<String> tieInData(Pipeline pipeline, Experience data) {
    if (data.strata().stream().map(one -> one.axes().hasCauses()).distinct().count() > 1) {
      return Optional.of("only some of the data have causes");
    }
    try {
      pipeline.forecaster().ifPresent(chosen -> data.byPopulation().forEach(chosen::check));
      return Optional.empty();
    } catch (BadInputException refusal) {
      return Optional.of("the forecaster's options do not suit each population on its own");
    }
  }

  private static Optional<String> tieInMethods(Plan plan, Node.Mapping study, Pipeline pipeline) {
    if (pipeline.horizon() > 0 && !pipeline.model().treatsPopulationsApart()) {
      return Optional.of("the model " + plan.modelName() + " does not treat them apart");
    }
    if (study.find("useFit").isPresent()
        || study.find("saveFit").map(YamlText::inline).orElse("").equals("true")) {
      return Optional.of("a saved fit holds them all");
    }
    if (study.find("export").orElse(null) instanceof Node.Sequence formats
        && !formats.items().isEmpty()) {
      return Optional.of("exports are made from the whole projection");
    }
    return pipeline.analyses().stream()
            .allMatch(analysis -> analysis instanceof Backtest || analysis.treatsPopulationsApart())
        ? Optional.empty()
        : Optional.of("an analysis, such as a portfolio, does not treat them apart");
  }

  /** Returns a pipeline's backtest as it would run there, with the pipeline's own model entered. */
  static Optional<Backtest> backtestOf(Pipeline pipeline) {
    return pipeline.analyses().stream()
        .filter(Backtest.class::isInstance)
        .map(Backtest.class::cast)
        .map(backtest -> backtest.settings(pipeline).model(Backtest.OWN_MODEL, pipeline.model()))
        .findFirst();
  }

  /** Returns the sets of populations that are resampled together. */
  static List<List<String>> groups(Bootstrap bootstrap, List<String> populations) {
    return bootstrap.treatsPopulationsApart()
        ? populations.stream().map(List::of).toList()
        : List.of(populations);
  }

  /** Where the populations alone fill the cores, samples stay at home and need not be sent. */
  private static List<Batch> batches(Bootstrap bootstrap, List<List<String>> parts, int wanted) {
    long samples = bootstrap.samples();
    long count = Math.min(samples, wanted);
    List<Batch> batches = new ArrayList<>();
    for (int part = 0; count > 1 && part < parts.size(); part++) {
      for (List<String> group : groups(bootstrap, parts.get(part))) {
        for (int i = 0; i < count; i++) {
          batches.add(
              new Batch(
                  part, group, (int) (samples * i / count), (int) (samples * (i + 1) / count)));
        }
      }
    }
    return batches;
  }

  private static List<Trial> trials(Backtest backtest, Experience data, boolean divisible) {
    return backtest.folds(data).stream()
        .flatMap(
            fold ->
                (divisible ? backtest.divide(fold, data) : List.of(data))
                    .stream().map(piece -> new Trial(fold, piece.populations())))
        .toList();
  }

  Job.Tasks tasks() {
    return new Job.Tasks(parts.size(), batches.size(), trials.size());
  }
}

package org.graunt.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Findings;
import org.graunt.core.analysis.Drivers;
import org.graunt.core.analysis.LifeTables;
import org.graunt.core.internal.simulation.History;
import org.graunt.core.internal.simulation.MemoryBudget;
import org.graunt.core.internal.simulation.ScenarioSteps;
import org.graunt.core.internal.simulation.Settings;
import org.graunt.core.internal.simulation.Simulation;
import org.graunt.core.internal.simulation.TrackResult;
import org.graunt.core.internal.treatment.Treatment;

/** One run of a pipeline, from the checks to the analyses. */
final class Run {
  private static final int FEWEST_YEARS = 3;

  private final Pipeline pipeline;
  private final Settings settings;
  private final List<Analysis> analyses;
  private final Progress progress;
  private final Experience experience;

  Run(Pipeline pipeline, List<Analysis> analyses, Progress progress, Experience experience) {
    this.pipeline = pipeline;
    this.settings = pipeline.settings();
    this.analyses = withStandardOnes(analyses);
    this.progress = progress;
    this.experience = experience;
  }

  private static List<Analysis> withStandardOnes(List<Analysis> chosen) {
    Stream<Analysis> standard = Stream.of(LifeTables.standard(), new Drivers());
    return Stream.concat(
            standard.filter(analysis -> chosen.stream().noneMatch(analysis.getClass()::isInstance)),
            chosen.stream())
        .toList();
  }

  Projection execute(Function<Treatment, Fit> fitter) {
    return onThreads(settings.threads(), () -> analyse(project(fitter)));
  }

  Map<Stratum, List<Rates>> centralRates(Function<Treatment, Fit> fitter) {
    return onThreads(
        settings.threads(),
        () -> {
          Treatment treatment = treatment();
          Fit fit = fitter.apply(treatment);
          List<History> ends =
              experience.strata().stream()
                  .map(data -> History.ofLastYear(data, settings.closure()))
                  .toList();
          return new Simulation(
                  startingFrom(treatment.seenBy(fit), ends), fit, steps(pipeline), settings)
              .run(done -> {}).tracks().stream()
                  .collect(Collectors.toMap(TrackResult::stratum, TrackResult::central));
        });
  }

  private Treatment treatment() {
    return Treatment.of(experience, pipeline.model(), pipeline.treated(), pipeline.codingBreaks());
  }

  /** Runs work in a pool of its own, or in the caller's pool if that has the right size. */
  static <T> T onThreads(int threads, Supplier<T> work) {
    ForkJoinPool current = ForkJoinTask.getPool();
    if (current != null && current.getParallelism() == threads) {
      return work.get();
    }
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return CompletableFuture.supplyAsync(work, pool).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }

  private Projection project(Function<Treatment, Fit> fitter) {
    Footprint.check(experience, settings, Runtime.getRuntime().maxMemory());
    progress.update("Tabulating", 0);
    List<History> histories =
        FitContext.seeded(0).map(experience.strata(), data -> History.of(data, settings.closure()));
    Projection observed = Projection.observed(pipeline, experience, histories);
    if (settings.horizon() == 0) {
      if (settings.scenarios().size() > 1) {
        String steps = pipeline.hasAssumptions() ? "assumptions" : "scenarios";
        throw new BadInputException(
            steps + " act on projected years, and the horizon is 0.",
            "Set a horizon, or remove the " + steps + ".");
      }
      analyses.forEach(analysis -> analysis.check(observed));
      return observed.ledBy(PartialData.in(observed));
    }
    check(histories);
    analyses.forEach(analysis -> analysis.check(observed));
    progress.update("Fitting", 0);
    Treatment treatment = treatment();
    Fit fit = fitter.apply(treatment);
    Experience seen = treatment.seenBy(fit);
    progress.update("Simulating", 0);
    List<History> start = startingFrom(seen, histories);
    Function<Pipeline, Projection> simulate = recipe -> simulate(recipe, observed, start, fit);
    Projection projection = simulate.apply(pipeline);
    if (pipeline.hasAssumptions() && settings.scenarios().containsKey(Scenario.UNADJUSTED)) {
      projection = projection.with(Assumptions.worth(pipeline, simulate));
    }
    Findings diagnostics = FitDiagnostics.of(seen, fit, settings.lifeTable());
    return projection
        .with(diagnostics)
        .ledBy(Plausibility.of(projection, seen).warn(diagnostics.warnings()));
  }

  private static Projection simulate(
      Pipeline recipe, Projection observed, List<History> start, Fit fit) {
    Simulation simulation = new Simulation(start, fit, steps(recipe), recipe.settings());
    return observed.projected(
        start,
        fit,
        simulation,
        simulation.run(done -> recipe.progress().update("Simulating", done)));
  }

  private static List<ScenarioSteps> steps(Pipeline recipe) {
    return recipe.settings().scenarios().entrySet().stream()
        .map(
            scenario ->
                ScenarioSteps.of(
                    scenario.getKey(), scenario.getValue(), recipe.model().hasNetRates()))
        .toList();
  }

  /** A projection jumps off from the data that its model saw. */
  private static List<History> startingFrom(Experience seen, List<History> histories) {
    return IntStream.range(0, histories.size())
        .mapToObj(
            i ->
                new History(
                    seen.strata().get(i), histories.get(i).rates(), histories.get(i).findings()))
        .toList();
  }

  private void check(List<History> histories) {
    for (Observations data : experience.strata()) {
      if (data.usableYears().size() < FEWEST_YEARS) {
        throw new BadInputException(
            "%s has too few years with deaths and exposures to fit a trend: %s, where %s are needed."
                .formatted(data.stratum(), data.usableYears().size(), FEWEST_YEARS),
            "Widen data.years, exclude fewer years, or set horizon to 0 to describe the data alone.");
      }
    }
    if (settings.centralMean() && settings.paths() == 0) {
      throw new BadInputException(
          "the central value is the mean over paths, and paths is 0.",
          "Simulate some paths, or set central to path.");
    }
    if (pipeline.model().needsCounts()
        && !experience.strata().stream().allMatch(data -> data.hasCounts())) {
      throw new BadInputException(
          "the data hold rates alone, and this model needs deaths and exposures.",
          "Add a file of exposures or deaths, or fit by least squares: --model lee-carter --set model.estimator=svd. A horizon of 0 describes the rates.");
    }
    pipeline.model().check(experience, settings.paths());
    settings.forecaster().ifPresent(forecaster -> forecaster.check(experience));
    List<ScenarioSteps> scenarios = steps(pipeline);
    histories.forEach(history -> scenarios.forEach(steps -> steps.check(history, settings)));
    MemoryBudget.checkBeforeFit(histories, settings);
  }

  private Projection analyse(Projection projection) {
    List<Findings> found = new ArrayList<>();
    for (Analysis analysis : analyses) {
      progress.update("Analysing", (double) found.size() / analyses.size());
      found.add(analysis.analyse(projection));
    }
    return projection.with(TableWarnings.in(projection)).with(Findings.join(found));
  }
}

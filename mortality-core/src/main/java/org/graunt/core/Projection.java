package org.graunt.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.core.internal.simulation.History;
import org.graunt.core.internal.simulation.Simulation;
import org.graunt.core.internal.simulation.TrackResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run: observed and projected rates and life expectancies, and every table and
 * warning.
 */
public final class Projection {
  private final Pipeline pipeline;
  private final Experience experience;
  private final List<Outlook> outlooks;
  private final @Nullable Fit fit;
  private final @Nullable Simulation simulation;
  private final Map<Stratum, Integer> ordinaryYears;
  private final Findings findings;

  private Projection(
      Pipeline pipeline,
      Experience experience,
      List<Outlook> outlooks,
      @Nullable Fit fit,
      @Nullable Simulation simulation,
      Map<Stratum, Integer> ordinaryYears,
      Findings findings) {
    this.pipeline = pipeline;
    this.experience = experience;
    this.outlooks = outlooks;
    this.fit = fit;
    this.simulation = simulation;
    this.ordinaryYears = ordinaryYears;
    this.findings = findings;
  }

  static Projection observed(Pipeline pipeline, Experience experience, List<History> histories) {
    List<Outlook> outlooks =
        FitContext.seeded(0)
            .map(histories, history -> Outlook.observed(history, pipeline.lifeTable()));
    Findings findings =
        Findings.NONE
            .warn(experience.warnings())
            .and(Findings.join(histories.stream().map(History::findings).toList()));
    return new Projection(pipeline, experience, outlooks, null, null, Map.of(), findings);
  }

  Projection projected(
      List<History> seen, Fit fitted, Simulation paths, Simulation.Outcome outcome) {
    List<Outlook> projected = new ArrayList<>();
    Map<Stratum, Integer> ordinary = new HashMap<>();
    for (int i = 0; i < outlooks.size(); i++) {
      Outlook observed = outlooks.get(i);
      Outlook baseline = observed;
      for (TrackResult track : outcome.tracks()) {
        if (track.stratum().equals(observed.stratum())) {
          Outlook outlook = baseline.projected(track, paths);
          baseline = outlook.isBaseline() ? outlook : baseline;
          projected.add(outlook);
        }
      }
      ordinary.put(observed.stratum(), OrdinaryYears.last(baseline, seen.get(i).data(), fitted));
    }
    return new Projection(
        pipeline,
        experience,
        List.copyOf(projected),
        fitted,
        paths,
        ordinary,
        StrongestPairs.of(
            Findings.NONE
                .warn(experience.warnings())
                .warn(fitted.findings().warnings())
                .and(findings)
                .and(fitted.findings())
                .and(outcome.findings())));
  }

  Projection with(Findings more) {
    return new Projection(
        pipeline, experience, outlooks, fit, simulation, ordinaryYears, findings.and(more));
  }

  /** Adds findings whose warnings come before all others. */
  Projection ledBy(Findings first) {
    Findings all = Findings.NONE.warn(first.warnings()).and(findings).and(first);
    return new Projection(pipeline, experience, outlooks, fit, simulation, ordinaryYears, all);
  }

  /**
   * Returns what each failed check found and advises. The answer is believable if there is none.
   */
  public List<String> failedChecks() {
    return findings.warnings().stream().filter(text -> text.startsWith(Rows.Check.FAILED)).toList();
  }

  public Pipeline pipeline() {
    return pipeline;
  }

  public Experience experience() {
    return experience;
  }

  /** Returns the fit, unless the horizon was 0. */
  public Optional<Fit> fit() {
    return Optional.ofNullable(fit);
  }

  /** Returns every stratum under every scenario, each stratum's baseline first. */
  public List<Outlook> outlooks() {
    return outlooks;
  }

  /** Returns the baseline of one sex, where there is one population. */
  public Outlook of(Sex sex) {
    List<String> populations = experience.populations();
    if (populations.size() > 1) {
      throw new BadInputException(
          "there are several populations: " + populations + ".", "Name one by its Stratum.");
    }
    return of(new Stratum(populations.get(0), sex));
  }

  /** Returns the baseline of a stratum. */
  public Outlook of(Stratum stratum) {
    return of(stratum, Scenario.BASELINE);
  }

  /** Returns a stratum under a scenario. */
  public Outlook of(Stratum stratum, String scenario) {
    Stratum known = experience.get(stratum).stratum();
    return outlooks.stream()
        .filter(outlook -> outlook.stratum().equals(known) && outlook.scenario().equals(scenario))
        .findFirst()
        .orElseThrow(() -> BadInputException.unknown("scenario", scenario, pipeline.scenarios()));
  }

  /**
   * Returns the observed year from which the projected change is measured. It is the last one that
   * has a life expectancy, had weight in the fit, and is not a shock that the projection leaves
   * behind. If there is none, or nothing is projected, it is the last observed year.
   */
  public int lastOrdinaryYear(Stratum stratum) {
    Outlook baseline = of(stratum);
    return ordinaryYears.getOrDefault(baseline.stratum(), baseline.observedYears().last());
  }

  /** Returns all tables, {@code rates} and {@code life-expectancy} first, and all warnings. */
  public Findings findings() {
    Findings unclosed =
        pipeline.closure().isPresent() ? ResultTables.observed(experience) : Findings.NONE;
    return Findings.join(List.of(ResultTables.of(outlooks), unclosed, findings));
  }

  /** Simulates the paths again with the same draws, and shows them to an observer. */
  public void replay(PathObserver observer) {
    Simulation paths = simulation;
    if (paths != null) {
      Run.onThreads(
          pipeline.settings().threads(),
          () -> {
            paths.replay(
                observer::wants,
                (stratum, scenario, year, play) -> {
                  PathObserver.Year seen = observer.year(stratum, scenario, year);
                  play.accept(seen::block);
                  seen.end();
                });
            return observer;
          });
    }
  }
}

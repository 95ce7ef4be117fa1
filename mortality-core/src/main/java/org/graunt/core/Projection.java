package org.graunt.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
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
  private final Findings findings;

  private Projection(
      Pipeline pipeline,
      Experience experience,
      List<Outlook> outlooks,
      @Nullable Fit fit,
      @Nullable Simulation simulation,
      Findings findings) {
    this.pipeline = pipeline;
    this.experience = experience;
    this.outlooks = outlooks;
    this.fit = fit;
    this.simulation = simulation;
    this.findings = findings;
  }

  static Projection observed(Pipeline pipeline, Experience experience, List<History> histories) {
    List<Outlook> outlooks =
        histories.stream().map(history -> Outlook.observed(history, pipeline.lifeTable())).toList();
    Findings findings =
        Findings.NONE
            .warn(experience.warnings())
            .and(Findings.join(histories.stream().map(History::findings).toList()));
    return new Projection(pipeline, experience, outlooks, null, null, findings);
  }

  Projection projected(Fit fitted, Simulation paths, Simulation.Outcome outcome) {
    List<Outlook> projected = new ArrayList<>();
    for (Outlook observed : outlooks) {
      Outlook baseline = observed;
      for (TrackResult track : outcome.tracks()) {
        if (track.stratum().equals(observed.stratum())) {
          Outlook outlook = baseline.projected(track, paths);
          baseline = outlook.isBaseline() ? outlook : baseline;
          projected.add(outlook);
        }
      }
    }
    return new Projection(
        pipeline,
        experience,
        List.copyOf(projected),
        fitted,
        paths,
        StrongestPairs.of(
            Findings.NONE
                .warn(experience.warnings())
                .warn(fitted.findings().warnings())
                .and(findings)
                .and(fitted.findings())
                .and(outcome.findings())));
  }

  Projection with(Findings more) {
    return new Projection(pipeline, experience, outlooks, fit, simulation, findings.and(more));
  }

  /** Adds findings whose warnings come before all others. */
  Projection ledBy(Findings first) {
    Findings all = Findings.NONE.warn(first.warnings()).and(findings).and(first);
    return new Projection(pipeline, experience, outlooks, fit, simulation, all);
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

package org.graunt.core.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.api.Rates;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.table.Findings;

/** Projects a fit: the central paths, their bounds, and any path again on demand. */
public final class Simulation {
  private final Settings settings;
  private final List<UnitPaths> units;

  /** Calibrates the forecasters and works out the central paths. */
  public Simulation(
      List<History> histories, Fit fit, List<ScenarioSteps> scenarios, Settings settings) {
    this.settings = settings;
    this.units =
        Workers.map(JointUnit.of(histories, fit), unit -> new UnitPaths(unit, scenarios, settings));
  }

  /**
   * The results of all tracks, with what the forecasters, the closure and the paths have to tell.
   */
  public record Outcome(List<TrackResult> tracks, Findings findings) {}

  /** Sees the all-cause rates of a block of paths, by age and path. */
  public interface BlockObserver {
    void block(int firstPath, int count, double[][] rates);
  }

  /**
   * Is handed a year of a stratum and scenario, with the means to play its blocks to an observer.
   */
  public interface YearObserver {
    void year(Stratum stratum, String scenario, int year, Consumer<BlockObserver> play);
  }

  /** Simulates every unit, and tells the share that is done. */
  public Outcome run(DoubleConsumer progress) {
    int atOnce = settings.paths() > 0 ? MemoryBudget.unitsAtOnce(units, settings) : 1;
    AtomicInteger yearsDone = new AtomicInteger();
    double years = (double) units.size() * settings.horizon();
    Runnable yearDone =
        () -> {
          synchronized (yearsDone) {
            progress.accept(yearsDone.incrementAndGet() / years);
          }
        };
    List<Outcome> parts = new ArrayList<>();
    for (int first = 0; first < units.size(); first += atOnce) {
      List<UnitPaths> some = units.subList(first, Math.min(first + atOnce, units.size()));
      parts.addAll(Workers.map(some, unit -> run(unit, yearDone)));
    }
    return new Outcome(
        parts.stream().flatMap(part -> part.tracks.stream()).toList(),
        Findings.join(parts.stream().map(Outcome::findings).toList()));
  }

  private Outcome run(UnitPaths unit, Runnable yearDone) {
    boolean simulated = settings.paths() > 0;
    List<TrackResult> results =
        unit.tracks().stream().map(track -> TrackResult.of(track, simulated)).toList();
    Findings findings = unit.findings();
    return new Outcome(
        results,
        simulated ? findings.and(new Intervals(unit, settings, results).run(yearDone)) : findings);
  }

  /** Plays all paths of the strata that an observer wants again, with the same draws. */
  public void replay(BiPredicate<Stratum, String> wanted, YearObserver observer) {
    for (UnitPaths unit : units) {
      if (settings.paths() > 0
          && unit.tracks().stream()
              .anyMatch(track -> wanted.test(track.stratum(), track.scenario()))) {
        replay(unit, wanted, observer);
      }
    }
  }

  private static void replay(
      UnitPaths unit, BiPredicate<Stratum, String> wanted, YearObserver observer) {
    List<UnitPaths.Block> blocks = unit.startAll();
    List<Workers<Workspace>> workers = unit.workers();
    for (int year : unit.years().stream().toArray()) {
      workers.get(0).forEach(blocks.size(), (unused, block) -> blocks.get(block).advance().run());
      for (int number : IntStream.range(0, workers.size()).toArray()) {
        Track track = unit.tracks().get(number);
        if (wanted.test(track.stratum(), track.scenario())) {
          observer.year(
              track.stratum(),
              track.scenario(),
              year,
              seen ->
                  workers
                      .get(number)
                      .forEach(
                          blocks.size(),
                          (space, block) -> {
                            double[][] totals =
                                blocks.get(block).stages().get(number).totals(year, space);
                            seen.block(block * unit.lanes(), unit.pathsIn(block), totals);
                          }));
        }
      }
    }
  }

  /** Returns a stratum's fitted rates in every observed year, as the past of its projection. */
  public List<Rates> fitted(Stratum stratum) {
    return units.stream()
        .flatMap(unit -> unit.tracks().stream())
        .filter(track -> track.stratum().equals(stratum))
        .findFirst()
        .orElseThrow()
        .fitted(settings.closure());
  }

  /** Plays one path again, and returns its rates in each projected year. */
  public List<Rates> path(Stratum stratum, String scenario, int path) {
    if (path < 0 || path >= settings.paths()) {
      throw new BadInputException(
          "there is no path " + path + ".",
          "The " + settings.paths() + " paths are numbered from 0.");
    }
    return replayOf(stratum, scenario).path(path);
  }

  /** Returns the means to play the paths of a stratum and scenario again. */
  public Replay replayOf(Stratum stratum, String scenario) {
    for (UnitPaths unit : units) {
      for (int number = 0; number < unit.tracks().size(); number++) {
        Track track = unit.tracks().get(number);
        if (track.stratum().equals(stratum) && track.scenario().equals(scenario)) {
          return new Replay(unit, number);
        }
      }
    }
    throw new IllegalArgumentException("no projection of " + stratum + " under " + scenario);
  }
}

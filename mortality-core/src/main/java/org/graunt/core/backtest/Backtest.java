package org.graunt.core.backtest;

import static org.graunt.api.BadInputException.require;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;
import org.graunt.core.Analysis;
import org.graunt.core.Pipeline;
import org.graunt.core.Progress;
import org.graunt.core.Projection;

/**
 * Ranks models by how well they would have forecast the latest years. Each is fitted up to several
 * origins, on data cut off there, and scored beside a forecast of no change. It is immutable, and
 * each setter returns a copy.
 *
 * <pre>{@code
 * Findings scores =
 *     Backtest.rolling().model("lee-carter", LeeCarter.poisson()).horizon(10).run(experience);
 * }</pre>
 *
 * <p>To spread the work over machines, {@link #score} each of the {@link #folds} anywhere, and
 * {@link #merge} the scores.
 */
public final class Backtest implements Analysis {
  /** The name of the yardstick, which holds every rate at its last observed value. */
  public static final String NO_CHANGE = "no-change";

  /** The name of a pipeline's own model, when a backtest runs as one of its analyses. */
  public static final String OWN_MODEL = "study";

  private static final int FEWEST_PATHS = 100;

  /** One model, fitted on the years up to an origin. */
  public record Fold(String model, int origin) implements Serializable {}

  /** A model, with a pipeline if it does not use the shared one. */
  private record Candidate(Model model, Optional<Pipeline> pipeline) {}

  private final Map<String, Candidate> candidates = new LinkedHashMap<>();
  private Optional<Pipeline> shared = Optional.empty();
  private int horizon = 5;
  private int origins = 5;
  private int step = 1;
  private int window = Integer.MAX_VALUE;
  private int paths = 1000;
  private Progress progress = Progress.SILENT;

  private Backtest() {}

  /** Returns a backtest of 5 years ahead from 5 consecutive origins, on 1,000 paths. */
  public static Backtest rolling() {
    return new Backtest();
  }

  /** Fields change only here, on a copy that nobody else has seen yet. */
  private Backtest with(Consumer<Backtest> change) {
    Backtest copy = new Backtest();
    copy.candidates.putAll(candidates);
    copy.shared = shared;
    copy.horizon = horizon;
    copy.origins = origins;
    copy.step = step;
    copy.window = window;
    copy.paths = paths;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  private static void requireAtLeast(int least, String key, int value) {
    require(value >= least, "a backtest's " + key, value, "Choose " + least + " or more.");
  }

  /** Enters a model, to be run with the {@link #settings}. */
  public Backtest model(String name, Model model) {
    return enter(name, new Candidate(model, Optional.empty()));
  }

  /** Enters a pipeline's model together with its forecaster, jump-off, level and seed. */
  public Backtest pipeline(String name, Pipeline pipeline) {
    return enter(name, new Candidate(pipeline.model(), Optional.of(pipeline)));
  }

  private Backtest enter(String name, Candidate candidate) {
    if (name.isBlank() || name.equals(NO_CHANGE) || candidates.containsKey(name)) {
      throw new BadInputException(
          "a backtest cannot take a further model named '" + name + "'.",
          "Name each model once. The yardstick " + NO_CHANGE + " always takes part.");
    }
    return with(copy -> copy.candidates.put(name, candidate));
  }

  /** Returns the names of the models that were entered. */
  public List<String> models() {
    return List.copyOf(candidates.keySet());
  }

  /** Takes the forecaster, jump-off, level, seed and threads of every {@link #model} from here. */
  public Backtest settings(Pipeline pipeline) {
    return with(copy -> copy.shared = Optional.of(pipeline));
  }

  /** Sets how many years are forecast from each origin. */
  public Backtest horizon(int years) {
    requireAtLeast(1, "horizon", years);
    return with(copy -> copy.horizon = years);
  }

  /** Sets the number of origins. The latest lies one horizon before the last usable year. */
  public Backtest origins(int count) {
    requireAtLeast(1, "origins", count);
    return with(copy -> copy.origins = count);
  }

  /** Sets the years from one origin to the next. */
  public Backtest step(int years) {
    requireAtLeast(1, "step", years);
    return with(copy -> copy.step = years);
  }

  /** Limits each fit to so many years, up to its origin. By default it has all earlier years. */
  public Backtest window(int years) {
    requireAtLeast(Schedule.FEWEST_YEARS, "window", years);
    return with(copy -> copy.window = years);
  }

  /** Sets the number of simulated paths behind each interval. */
  public Backtest paths(int count) {
    requireAtLeast(FEWEST_PATHS, "paths", count);
    return with(copy -> copy.paths = count);
  }

  public Backtest progress(Progress listener) {
    return with(copy -> copy.progress = listener);
  }

  /**
   * Returns the tables {@code backtest-ranking} and {@code backtest}, and a warning for each
   * failure.
   */
  public Findings run(Experience experience) {
    List<Fold> folds = folds(experience);
    List<FoldScore> scores = new ArrayList<>();
    for (Fold fold : folds) {
      progress.update("Backtesting", (double) scores.size() / folds.size());
      scores.add(score(fold, experience));
    }
    return merge(scores).warn(shortfalls(experience));
  }

  /** Warns of each stratum with years enough for only some of the origins. */
  public List<String> shortfalls(Experience experience) {
    return schedule().shortfalls(experience);
  }

  /** Returns the units of work, the yardstick's among them. */
  public List<Fold> folds(Experience experience) {
    List<Integer> years = schedule().origins(experience);
    return Stream.concat(models().stream(), Stream.of(NO_CHANGE))
        .flatMap(model -> years.stream().map(origin -> new Fold(model, origin)))
        .toList();
  }

  /**
   * Divides a fold further, into data that can be scored apart and {@linkplain FoldScore#join
   * joined}: each population that has the origin if the model allows it, or else the whole.
   */
  public List<Experience> divide(Fold fold, Experience experience) {
    Candidate candidate = candidates.get(fold.model);
    if (candidate != null && !candidate.model.treatsPopulationsApart()) {
      return List.of(experience);
    }
    return experience.byPopulation().stream()
        .filter(one -> schedule().hasOrigin(one, fold.origin))
        .toList();
  }

  /** Scores one fold, given the whole experience. A model's failure is recorded, not thrown. */
  public FoldScore score(Fold fold, Experience experience) {
    Experience past = schedule().past(experience, fold.origin);
    Trial trial = new Trial(fold, past, experience, horizon);
    if (fold.model.equals(NO_CHANGE)) {
      return trial.ofNoChange(level());
    }
    Candidate candidate = candidates.get(fold.model);
    if (candidate == null) {
      throw BadInputException.unknown("model", fold.model, models());
    }
    return trial.of(pipelineOf(candidate).paths(paths));
  }

  /** Joins the scores of all folds, given in any order, into what {@link #run} returns. */
  public Findings merge(Collection<FoldScore> scores) {
    return new Standings(scores).findings();
  }

  @Override
  public void check(Projection observed) {
    besideOwnModel(observed).folds(observed.experience());
  }

  /** Scores the projection's own model beside those entered, all with its settings. */
  @Override
  public Findings analyse(Projection projection) {
    return besideOwnModel(projection).run(projection.experience());
  }

  private Backtest besideOwnModel(Projection projection) {
    return settings(projection.pipeline()).model(OWN_MODEL, projection.pipeline().model());
  }

  private Pipeline pipelineOf(Candidate candidate) {
    return candidate
        .pipeline
        .or(() -> shared.map(pipeline -> pipeline.model(candidate.model)))
        .orElseGet(() -> Pipeline.of(candidate.model));
  }

  /** The yardstick's intervals have the level of the first model's. */
  private double level() {
    return candidates.values().stream()
        .map(this::pipelineOf)
        .findFirst()
        .map(Pipeline::level)
        .orElse(0.95);
  }

  private Schedule schedule() {
    return new Schedule(horizon, origins, step, window);
  }
}

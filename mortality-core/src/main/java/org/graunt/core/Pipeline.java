package org.graunt.core;

import static org.graunt.api.BadInputException.require;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.api.Experience;
import org.graunt.api.Rates;
import org.graunt.api.Stratum;
import org.graunt.api.spi.AwkwardCause;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.LifeTable;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.Scenario;
import org.graunt.core.internal.simulation.Settings;
import org.graunt.core.internal.treatment.Treatment;
import org.graunt.core.lifetable.ConstantForce;

/**
 * The recipe of a run: fit, forecast, close, shock and tabulate. It is immutable, and each setter
 * returns a copy.
 *
 * <pre>{@code
 * Projection projection = Pipeline.of(LeeCarter.poisson()).horizon(30).run(experience);
 * Estimate e65 = projection.of(Sex.FEMALE).lifeExpectancy(2040, 65);
 * }</pre>
 */
public final class Pipeline {
  private static final int LONGEST_HORIZON = 1000;

  private Model model;
  private Optional<Forecaster> forecaster = Optional.empty();
  private Set<AwkwardCause> treated = Set.of(AwkwardCause.values());
  private List<Integer> codingBreaks = List.of();
  private JumpOff jumpOff = JumpOff.FITTED;
  private int horizon = 30;
  private int paths = 10_000;
  private long seed = 1;
  private double level = 0.95;
  private Central central = Central.PATH;
  private Optional<Closure> closure = Optional.empty();
  private LifeTable lifeTable = new ConstantForce();
  private final List<Assumptions.Step> assumptions = new ArrayList<>();
  private final Map<String, List<Scenario>> scenarios = new LinkedHashMap<>();
  private final List<Analysis> analyses = new ArrayList<>();
  private int threads = Runtime.getRuntime().availableProcessors();
  private Progress progress = Progress.SILENT;

  private Pipeline(Model model) {
    this.model = model;
  }

  /**
   * Returns a pipeline of 30 years, 10,000 paths, 95% intervals, constant-force tables and no
   * closure.
   */
  public static Pipeline of(Model model) {
    return new Pipeline(model);
  }

  /** Fields change only here, on a copy that nobody else has seen yet. */
  private Pipeline with(Consumer<Pipeline> change) {
    Pipeline copy = new Pipeline(model);
    copy.forecaster = forecaster;
    copy.treated = treated;
    copy.codingBreaks = codingBreaks;
    copy.jumpOff = jumpOff;
    copy.horizon = horizon;
    copy.paths = paths;
    copy.seed = seed;
    copy.level = level;
    copy.central = central;
    copy.closure = closure;
    copy.lifeTable = lifeTable;
    copy.assumptions.addAll(assumptions);
    copy.scenarios.putAll(scenarios);
    copy.analyses.addAll(analyses);
    copy.threads = threads;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  public Pipeline model(Model other) {
    return with(copy -> copy.model = other);
  }

  public Model model() {
    return model;
  }

  /**
   * Overrides the model's own choice of forecaster, except for indices that are bound to theirs.
   */
  public Pipeline forecaster(Forecaster chosen) {
    return with(copy -> copy.forecaster = Optional.of(chosen));
  }

  public Optional<Forecaster> forecaster() {
    return forecaster;
  }

  /** Sets which awkward causes are treated before the model sees the data. By default all are. */
  public Pipeline treat(Collection<AwkwardCause> kinds) {
    return with(copy -> copy.treated = Set.copyOf(kinds));
  }

  public Set<AwkwardCause> treated() {
    return treated;
  }

  /**
   * Names known changes in the coding of causes, each by the first year of the new coding. Their
   * steps are taken out of the data that the model sees.
   */
  public Pipeline codingBreaks(Collection<Integer> years) {
    return with(copy -> copy.codingBreaks = years.stream().distinct().sorted().toList());
  }

  public List<Integer> codingBreaks() {
    return codingBreaks;
  }

  public Pipeline jumpOff(JumpOff start) {
    return with(copy -> copy.jumpOff = start);
  }

  /** Sets the number of projected years. With 0 the data are described and nothing is fitted. */
  public Pipeline horizon(int years) {
    require(
        years >= 0 && years <= LONGEST_HORIZON,
        "horizon",
        years,
        "Choose 0 to " + LONGEST_HORIZON + " years.");
    return with(copy -> copy.horizon = years);
  }

  public int horizon() {
    return horizon;
  }

  /** Sets the number of simulated paths. With 0 there is the central path alone. */
  public Pipeline paths(int count) {
    require(count >= 0, "paths", count, "Choose 0 for the central path alone, or more.");
    return with(copy -> copy.paths = count);
  }

  /** Returns the number of simulated paths, which is 0 for a deterministic model. */
  public int paths() {
    return model.isDeterministic() ? 0 : paths;
  }

  public Pipeline seed(long value) {
    return with(copy -> copy.seed = value);
  }

  public long seed() {
    return seed;
  }

  /** Sets the share of paths that an interval holds. */
  public Pipeline level(double share) {
    require(
        share > 0 && share < 1, "level", share, "Choose a share between 0 and 1, such as 0.95.");
    return with(copy -> copy.level = share);
  }

  public double level() {
    return level;
  }

  public Pipeline central(Central kind) {
    return with(copy -> copy.central = kind);
  }

  public Pipeline closure(Closure method) {
    return with(copy -> copy.closure = Optional.of(method));
  }

  public Optional<Closure> closure() {
    return closure;
  }

  public Pipeline withoutClosure() {
    return with(copy -> copy.closure = Optional.empty());
  }

  public Pipeline lifeTable(LifeTable method) {
    return with(copy -> copy.lifeTable = method);
  }

  public LifeTable lifeTable() {
    return lifeTable;
  }

  /**
   * Adds a step to the best estimate. Such steps act in order on the baseline, and under every
   * scenario before its own. The first one brings the scenario {@code unadjusted}, which has none
   * of them.
   *
   * @param description names the step in the table {@code assumptions}
   */
  public Pipeline assume(String description, Scenario step) {
    Pipeline shown = assumptions.isEmpty() ? scenario(Scenario.UNADJUSTED) : this;
    return shown.with(copy -> copy.assumptions.add(new Assumptions.Step(description, step)));
  }

  List<Assumptions.Step> assumptions() {
    return List.copyOf(assumptions);
  }

  /** Returns whether the baseline has any assumptions. */
  public boolean hasAssumptions() {
    return !assumptions.isEmpty();
  }

  /** Removes the assumptions, and the scenario {@code unadjusted} that came with them. */
  public Pipeline withoutAssumptions() {
    return assumptions.isEmpty()
        ? this
        : with(
            copy -> {
              copy.assumptions.clear();
              copy.scenarios.remove(Scenario.UNADJUSTED);
            });
  }

  /** Adds a scenario. Its steps apply in order, those on net rates before those on crude ones. */
  public Pipeline scenario(String name, Scenario... steps) {
    boolean free =
        !name.isBlank()
            && !Set.of(Scenario.BASELINE, "change").contains(name)
            && !scenarios.containsKey(name);
    require(
        free,
        "a scenario's name",
        "'" + name + "'",
        "Give each a name of its own, other than baseline, change and, with assumptions, unadjusted.");
    return with(copy -> copy.scenarios.put(name, List.of(steps)));
  }

  /** Returns the names of the scenarios, {@code baseline} first. */
  public List<String> scenarios() {
    return List.copyOf(settings().scenarios().keySet());
  }

  /** Leaves the baseline alone, with its assumptions. */
  public Pipeline withoutScenarios() {
    return with(copy -> copy.scenarios.clear());
  }

  /** Adds work to be done on the finished projection. */
  public Pipeline analysis(Analysis analysis) {
    return with(copy -> copy.analyses.add(analysis));
  }

  /** Returns the analyses that were added, in order. */
  public List<Analysis> analyses() {
    return List.copyOf(analyses);
  }

  public Pipeline withoutAnalyses() {
    return with(copy -> copy.analyses.clear());
  }

  /** Sets the number of threads, by default one for each core. It never changes a result. */
  public Pipeline threads(int count) {
    require(count >= 1 && count <= 1024, "threads", count, "Choose 1 to 1024.");
    return with(copy -> copy.threads = count);
  }

  public Pipeline progress(Progress listener) {
    return with(copy -> copy.progress = listener);
  }

  Progress progress() {
    return progress;
  }

  /** Treats awkward causes, fits the model, projects it and checks the answer. */
  public Projection run(Experience experience) {
    return new Run(this, analyses, progress, experience).execute(this::fit);
  }

  private Fit fit(Treatment treatment) {
    return treatment.fit(data -> model.fit(data, FitContext.seeded(seed)));
  }

  /**
   * Fits the model, and returns each stratum's rates on the baseline's path without shocks, for
   * every projected year. It makes no table and checks neither the data nor the answer, so it suits
   * many refits of data that {@link #run} has accepted.
   */
  public Map<Stratum, List<Rates>> centralRates(Experience experience) {
    Pipeline bare = withoutScenarios().paths(0).central(Central.PATH);
    return new Run(bare, List.of(), Progress.SILENT, experience).centralRates(this::fit);
  }

  /** Projects a fit that was made earlier, by this pipeline's model, on the same experience. */
  public Projection run(Experience experience, Fit fit) {
    return new Run(this, analyses, progress, experience).execute(treatment -> fit);
  }

  Settings settings() {
    List<Scenario> assumed = assumptions.stream().map(Assumptions.Step::step).toList();
    Map<String, List<Scenario>> all = new LinkedHashMap<>(Map.of(Scenario.BASELINE, assumed));
    scenarios.forEach(
        (name, own) ->
            all.put(
                name,
                name.equals(Scenario.UNADJUSTED)
                    ? own
                    : Stream.concat(assumed.stream(), own.stream()).toList()));
    return new Settings(
        forecaster,
        jumpOff == JumpOff.OBSERVED,
        horizon,
        paths(),
        seed,
        level,
        central == Central.MEAN && !model.isDeterministic(),
        closure,
        lifeTable,
        all,
        threads);
  }
}

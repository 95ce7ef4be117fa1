package org.graunt.statespace.auto.internal.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.numerics.kalman.Disturbance;
import org.graunt.numerics.kalman.LinearSystem;
import org.graunt.numerics.matrix.SparseMatrix;

/** The state-space model of one series: the all-cause log rate, or the log share of a cause. */
public final class SeriesSystem implements LinearSystem {
  /**
   * What sets the all-cause rate and a share apart.
   *
   * @param persistence the part of the fading slope that is left after a year
   * @param learningRounds the most rounds of the smoother that move the variances
   */
  private record Kind(double persistence, int learningRounds) {}

  private static final Kind TOTAL = new Kind(0.9, 10);

  /**
   * Shifts between causes outlast spells of fast or slow progress. A share's variances stay near
   * their priors, and more rounds forecast no better.
   */
  private static final Kind SHARE = new Kind(0.95, 4);

  /** The prior standard deviation of a cause's loading on the all-cause cohort effect. */
  private static final double LOADING = 0.5;

  /**
   * The most that a share's variance may be of its prior. Counts that are suppressed in some years
   * and shown in others look like huge steps, and would otherwise bend the whole fit.
   */
  private static final double SHARE_CEILING = 2.5 * 2.5;

  private static final double[][] ONE = {{1}};

  private final Layout layout;
  private final Excess excess;
  private final Variances variances;
  private final IntFunction<double[]> sharedCohorts;
  private final Kind kind;

  private final double trending;

  /** By whether the window of cohorts slides, and whether a shock has struck. */
  private final Map<List<Boolean>, SparseMatrix> transitions = new ConcurrentHashMap<>();

  private final Map<Integer, SparseMatrix> observations = new HashMap<>();

  private SeriesSystem(
      Layout layout,
      Excess excess,
      int years,
      ToDoubleFunction<Source> prior,
      ToDoubleFunction<Source> ceiling,
      IntFunction<double[]> sharedCohorts,
      Kind kind,
      boolean hasTrend) {
    this.kind = kind;
    this.excess = excess;
    this.layout = layout;
    this.variances = new Variances(prior, ceiling, years);
    this.sharedCohorts = sharedCohorts;
    this.trending = hasTrend ? 1 : 0;
  }

  public static SeriesSystem ofTotal(Layout layout, int years, Excess excess) {
    double[] none = new double[layout.cells()];
    return new SeriesSystem(
        layout,
        excess,
        years,
        Source::varianceOfTotal,
        Source::ceilingOfTotal,
        year -> none,
        TOTAL,
        true);
  }

  /**
   * Returns the model of a cause's log share.
   *
   * @param share the cause's part of all deaths
   * @param sharedCohorts the all-cause cohort effects of each year, by cell
   * @param hasTrend false to leave out slopes and cohort effects
   */
  public static SeriesSystem ofCause(
      Layout layout,
      int years,
      double share,
      IntFunction<double[]> sharedCohorts,
      boolean hasTrend) {
    return new SeriesSystem(
        layout,
        Excess.none(layout),
        years,
        source -> source.varianceOfCause(share),
        source -> SHARE_CEILING,
        sharedCohorts,
        SHARE,
        hasTrend);
  }

  Excess excess() {
    return excess;
  }

  public Layout layout() {
    return layout;
  }

  public double persistence() {
    return kind.persistence;
  }

  int learningRounds() {
    return kind.learningRounds;
  }

  public boolean hasTrend() {
    return trending > 0;
  }

  public Variances variances() {
    return variances;
  }

  @Override
  public SparseMatrix transition() {
    return transition(false, excess.states() > 0);
  }

  @Override
  public SparseMatrix transition(int year) {
    return transition(layout.cohorts().slides(year), excess.hasStruck(year));
  }

  private SparseMatrix transition(boolean sliding, boolean struck) {
    return transitions.computeIfAbsent(
        List.of(sliding, struck),
        key -> {
          int states = layout.size() + (struck ? excess.states() : 0);
          SparseMatrix matrix = layout.transition(kind.persistence, sliding, states);
          for (int state = layout.size(); state < states; state++) {
            matrix.add(state, state, excess.decay());
          }
          return matrix;
        });
  }

  @Override
  public SparseMatrix observation(int year) {
    return observations.computeIfAbsent(year, this::tabulateObservation);
  }

  private SparseMatrix tabulateObservation(int year) {
    SparseMatrix matrix = layout.cohorts().effects(year, transition(year).columns());
    double[] shared = sharedCohorts.apply(year);
    for (int cell = 0; cell < layout.cells(); cell++) {
      matrix.add(cell, cell, 1);
      matrix.add(cell, layout.loading(), shared[cell]);
      if (excess.hasStruck(year)) {
        matrix.add(cell, layout.size() + cell, 1);
      }
    }
    return matrix;
  }

  @Override
  public List<Disturbance> shocks(int year) {
    boolean born = year == 0 || layout.cohorts().slides(year);
    List<Disturbance> knots =
        born
            ? List.of(layout.cohorts().shock(year, trending * variances.in(Source.COHORT, year)))
            : List.of();
    return both(both(ordinaryShocks(year), knots), excess.shocks(year));
  }

  private static List<Disturbance> both(List<Disturbance> first, List<Disturbance> second) {
    return second.isEmpty() ? first : Stream.concat(first.stream(), second.stream()).toList();
  }

  private List<Disturbance> ordinaryShocks(int year) {
    if (year > 0) {
      double renewal = trending * (1 - kind.persistence * kind.persistence);
      return List.of(
          disturbance(Source.STEP, 0, year, 1),
          disturbance(Source.LOCAL_STEP, 0, year, 1),
          disturbance(Source.TREND, layout.slopes(), year, renewal),
          disturbance(Source.LOCAL_TREND, layout.slopes(), year, renewal));
    }
    return List.of(
        disturbance(Source.FIXED, 0, 0, 1),
        disturbance(Source.TREND, layout.slopes(), 0, trending),
        disturbance(Source.LOCAL_TREND, layout.slopes(), 0, trending),
        disturbance(Source.LASTING, layout.lasting(), 0, trending),
        new Disturbance(
            Source.FIXED.ordinal(), layout.loading(), ONE, trending * LOADING * LOADING));
  }

  @Override
  public List<Disturbance> noises(int year) {
    return both(
        List.of(disturbance(Source.PASSING, 0, year, 1), disturbance(Source.NOISE, 0, year, 1)),
        excess.noises(year));
  }

  private Disturbance disturbance(Source source, int first, int year, double factor) {
    return new Disturbance(
        source.ordinal(), first, layout.shape(source), factor * variances.in(source, year));
  }
}

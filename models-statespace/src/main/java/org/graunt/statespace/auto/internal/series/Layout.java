package org.graunt.statespace.auto.internal.series;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.graunt.api.AgeBand;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SparseMatrix;
import org.graunt.statespace.auto.internal.counts.AgeGrid;

/**
 * What all series of a population have in common: where each part of the state lies, and how its
 * disturbances are correlated between ages, cohorts and sexes. A <em>cell</em> is one band of one
 * sex.
 *
 * <p>The state is: a level and a fading slope for each cell, a lasting slope for each band, the
 * {@link CohortKnots} of each sex, and a loading on the all-cause cohort effect.
 */
public final class Layout {
  private static final double SEX_CORRELATION = 0.9;
  private static final double LOCAL_SEX_CORRELATION = 0.6;

  /** The gaps in years of age over which correlations fall away. */
  private static final double BROAD_REACH = 60;

  private static final double LOCAL_REACH = 25;
  private static final double PASSING_REACH = 150;

  private static final double SHOCK_REACH = 60;

  /** The part of a lasting slope's variance that belongs to a few neighbouring ages. */
  private static final double LOCAL_LASTING = 0.3;

  /** An open band grows older as mortality falls, so its rate moves as slowly as at this age. */
  private static final double OPEN_BAND_AGE = 97;

  private final List<AgeBand> bands;
  private final int sexes;
  private final CohortKnots cohorts;
  private final double[][] shockCorrelation;
  private final Map<Source, double[][]> shapes = new EnumMap<>(Source.class);

  public Layout(List<AgeBand> bands, int sexes, int years) {
    this.bands = bands;
    this.sexes = sexes;
    this.cohorts = new CohortKnots(bands, sexes, years, lasting() + bands.size());
    double[][] broad =
        acrossCells(gap -> matern(gap / BROAD_REACH), SEX_CORRELATION, Layout::mobility);
    double[][] local =
        acrossCells(
            gap -> Math.exp(-gap / LOCAL_REACH), LOCAL_SEX_CORRELATION, Layout::restlessness);
    shockCorrelation = acrossCells(gap -> Math.exp(-gap / SHOCK_REACH), SEX_CORRELATION, age -> 1);
    shapes.put(Source.STEP, broad);
    shapes.put(Source.TREND, broad);
    shapes.put(Source.LOCAL_STEP, local);
    shapes.put(Source.LOCAL_TREND, local);
    shapes.put(
        Source.PASSING,
        acrossCells(gap -> Math.exp(-gap / PASSING_REACH), SEX_CORRELATION, Layout::frailty));
    shapes.put(
        Source.NOISE,
        Matrices.tabulate(cells(), cells(), (i, j) -> i == j ? Math.pow(frailty(age(i)), 2) : 0));

    shapes.put(Source.FIXED, Matrices.tabulate(cells(), cells(), (i, j) -> i == j ? 1 : 0));
    shapes.put(
        Source.LASTING,
        Matrices.tabulate(
            bands.size(),
            bands.size(),
            (i, j) -> (1 - LOCAL_LASTING) * broad[i][j] + LOCAL_LASTING * local[i][j]));
  }

  /** Matérn's correlation of order 3/2, which gives curves with a slope. */
  static double matern(double distance) {
    double scaled = Math.sqrt(3) * distance;
    return (1 + scaled) * Math.exp(-scaled);
  }

  /** Rises in a straight line from 0 at one age to 1 at another, and is flat beyond them. */
  public static double ramp(double age, double zeroAt, double oneAt) {
    return Math.max(0, Math.min(1, (age - zeroAt) / (oneAt - zeroAt)));
  }

  /** Lasting change slows down at the highest ages. */
  private static double mobility(double age) {
    return Math.exp(-0.02 * Math.max(0, age - 75));
  }

  /** The young die of few and changing things, so their rates part ways more easily. */
  private static double restlessness(double age) {
    return mobility(age) * (1 + 2 * ramp(age, 55, 30));
  }

  /** Passing shocks hit the old harder. */
  private static double frailty(double age) {
    return Math.exp((Math.max(age, 40) - 65) / 50);
  }

  private double[][] acrossCells(
      DoubleUnaryOperator correlation, double betweenSexes, DoubleUnaryOperator strength) {
    return Matrices.tabulate(
        cells(),
        cells(),
        (i, j) ->
            (i / bands.size() == j / bands.size() ? 1 : betweenSexes)
                * correlation.applyAsDouble(Math.abs(age(i) - age(j)))
                * strength.applyAsDouble(age(i))
                * strength.applyAsDouble(age(j)));
  }

  /**
   * Returns the transition under which this part of a fading slope is left after a year.
   *
   * @param sliding whether the window of cohorts slides
   */
  SparseMatrix transition(double persistence, boolean sliding, int states) {
    SparseMatrix matrix = new SparseMatrix(states, states);
    for (int i = 0; i < lasting() + bands.size(); i++) {
      matrix.add(i, i, i >= slopes() && i < lasting() ? persistence : 1);
    }
    cohorts.addTransition(sliding, matrix);
    matrix.add(loading(), loading(), 1);
    for (int cell = 0; cell < cells(); cell++) {
      matrix.add(cell, slopes() + cell, 1);
      matrix.add(cell, lasting() + cell % bands.size(), 1);
    }
    return matrix;
  }

  /**
   * Returns the part of the usual improvement that is expected in a cell: all of it up to 80, and
   * none at 105.
   */
  public double taper(int cell) {
    return ramp(age(cell), 105, 80);
  }

  /** Returns the age whose pace of change a cell has. */
  public double age(int cell) {
    AgeBand band = bands.get(cell % bands.size());
    return band.isOpen() ? Math.max(AgeGrid.middle(band), OPEN_BAND_AGE) : AgeGrid.middle(band);
  }

  public double[][] shockCorrelation() {
    return shockCorrelation;
  }

  public double[][] shape(Source source) {
    return Objects.requireNonNull(shapes.get(source));
  }

  public int cells() {
    return sexes * bands.size();
  }

  /** Returns where the fading slopes start in the state. The levels start at 0. */
  int slopes() {
    return cells();
  }

  int lasting() {
    return 2 * cells();
  }

  CohortKnots cohorts() {
    return cohorts;
  }

  int loading() {
    return lasting() + bands.size() + cohorts.size();
  }

  public int size() {
    return loading() + 1;
  }
}

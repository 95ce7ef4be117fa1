package org.graunt.statespace.auto.internal.series;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.numerics.kalman.Disturbance;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SparseMatrix;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.statespace.auto.internal.counts.AgeGrid;

/**
 * The effects of the year of birth, which run straight between knots. Knots are numbered back from
 * the latest.
 *
 * <p>The state holds only a window of them, those of the living, by knot and then by sex. When it
 * slides, the oldest knot leaves, and a new one is drawn given the others. Under Matérn's
 * correlation a knot's weight in that draw falls fourfold with each place, so the knots that have
 * left would add nothing.
 */
final class CohortKnots {
  private static final int SPACING = 4;
  private static final double SEX_CORRELATION = 0.75;

  /** The gap in years of birth over which the correlation falls away. */
  private static final double REACH = 15;

  /** Cohort effects set in between these ages: childhood says little about old age. */
  private static final int ONSET = 15;

  private static final double FULL = 35;
  private static final int NARROWEST_WINDOW = 16;

  private final List<AgeBand> bands;
  private final int sexes;
  private final int first;
  private final int youngest;
  private final int lastBirth;
  private final int knots;
  private final int window;
  private final double[] strengths;

  /** The regression of a new knot on the window before it. */
  private final double[] weights;

  private final double[][] ofWindow;
  private final double[][] ofNewKnot;

  /** The knots take the elements of the state from {@code first} on. */
  CohortKnots(List<AgeBand> bands, int sexes, int years, int first) {
    this.bands = bands;
    this.sexes = sexes;
    this.first = first;
    AgeBand oldest = bands.get(bands.size() - 1);
    int ages = oldest.first() + AgeGrid.width(oldest);
    youngest = Math.max(bands.get(0).first(), ONSET);
    lastBirth = years - 1 - youngest + 2 * SPACING;
    knots = Math.max(0, lastBirth + ages) / SPACING + 2;
    int living = (ages - 1 - youngest + SPACING - 1) / SPACING + 2;
    window = Math.min(knots, Math.max(living, NARROWEST_WINDOW));
    strengths = IntStream.range(0, ages).mapToDouble(age -> strength(age + 0.5)).toArray();
    ofWindow = Matrices.tabulate(size(), size(), this::correlation);
    double[][] precision = Matrices.tabulate(window, window, (i, j) -> apart(i - j));
    Matrices.invert(precision);
    double[] withNew = IntStream.range(0, window).mapToDouble(place -> apart(place + 1)).toArray();
    weights = Matrices.times(precision, withNew);
    double unexplained = 1 - Vectors.dot(weights, withNew);
    ofNewKnot = Matrices.tabulate(sexes, sexes, (i, j) -> unexplained * correlation(i, j));
  }

  /** A cohort effect wears off slowly as the cohort ages. */
  private static double strength(double age) {
    return Layout.ramp(age, ONSET, FULL) * Math.exp((65 - Math.max(age, FULL)) / 50);
  }

  private static double apart(int places) {
    return Layout.matern(Math.abs(places) * SPACING / REACH);
  }

  private double correlation(int i, int j) {
    return (i % sexes == j % sexes ? 1 : SEX_CORRELATION) * apart(i / sexes - j / sexes);
  }

  /** Returns how many elements of the state the window takes. */
  int size() {
    return sexes * window;
  }

  /** Those born after the latest knot keep its effect. */
  private double position(int year, int age) {
    return Math.max(0, lastBirth - (year - age)) / (double) SPACING;
  }

  private int latestIn(int year) {
    return Math.min((int) position(year, youngest), knots - window);
  }

  /** Returns whether the window slides on the way into a year. */
  boolean slides(int year) {
    return year > 0 && latestIn(year) < latestIn(year - 1);
  }

  void addTransition(boolean sliding, SparseMatrix matrix) {
    for (int i = 0; i < size(); i++) {
      if (sliding) {
        matrix.add(first + i % sexes, first + i, weights[i / sexes]);
      }
      if (!sliding || i >= sexes) {
        matrix.add(first + i, first + i - (sliding ? sexes : 0), 1);
      }
    }
  }

  /** Returns the draw of the first window, or in a year when it slides of the new knots. */
  Disturbance shock(int year, double variance) {
    return new Disturbance(
        Source.COHORT.ordinal(), first, year == 0 ? ofWindow : ofNewKnot, variance);
  }

  /** Returns the matrix that reads each cell's cohort effect in a year from that year's state. */
  SparseMatrix effects(int year, int states) {
    SparseMatrix matrix = new SparseMatrix(sexes * bands.size(), states);
    for (int band = 0; band < bands.size(); band++) {
      double[] mean = meanWeights(bands.get(band), year);
      for (int place = 0; place < window; place++) {
        for (int sex = 0; mean[place] != 0 && sex < sexes; sex++) {
          matrix.add(sex * bands.size() + band, first + place * sexes + sex, mean[place]);
        }
      }
    }
    return matrix;
  }

  /** Averages over the band's cohorts. */
  private double[] meanWeights(AgeBand band, int year) {
    double[] mean = new double[window];
    int width = AgeGrid.width(band);
    int latest = latestIn(year);
    for (int age = Math.max(band.first(), ONSET); age < band.first() + width; age++) {
      double position = position(year, age) - latest;
      int place = (int) position;
      mean[place] += strengths[age] / width * (place + 1 - position);
      mean[place + 1] += strengths[age] / width * (position - place);
    }
    return mean;
  }
}

package org.graunt.improvement.internal.functional;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Span;
import org.graunt.core.model.DeathCounts;
import org.graunt.numerics.fit.PenalisedFit;
import org.graunt.numerics.fit.Regression;
import org.graunt.numerics.fit.Response;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.numerics.spline.Differences;
import org.graunt.numerics.spline.QuadraticSplines;

/**
 * Smooths each year's log rates over age, by penalised Poisson regression. The rates of all years
 * together are smoothed first. A year's departure from that curve is then a spline, so that the
 * lasting detail of the age pattern is kept while the noise of a single year is not.
 */
final class Smoother {
  /**
   * Age is measured as this power of itself, which spreads out childhood, where rates change
   * fastest.
   */
  private static final double POWER = 0.4;

  private static final int MOST_INTERVALS = 30;
  private static final double[] PENALTIES = {1e-2, 1e-1, 1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};

  /** Faint pulls on the coefficients, which give ages and years without deaths a finite rate. */
  private static final double POOLED_RIDGE = 1e-3;

  private static final double YEARLY_RIDGE = 0.05;

  /** So many years, evenly spread, choose the penalty of all. */
  private static final int TRIAL_YEARS = 5;

  /** An open band stands this far above its first age. */
  private static final double OPEN_REACH = 3;

  /** One curve, with the criterion that compares it with the same curve under other penalties. */
  private record Curve(double[] values, double aic, boolean converged) {}

  private final QuadraticSplines splines;
  private final List<QuadraticSplines.Row> basis;

  Smoother(List<AgeBand> ages) {
    double[] points =
        ages.stream()
            .mapToDouble(
                band ->
                    Math.pow(
                        band.isOpen()
                            ? band.first() + OPEN_REACH
                            : (band.first() + band.last()) / 2.0,
                        POWER))
            .toArray();
    this.splines =
        new QuadraticSplines(
            points[0],
            Math.max(points[0] + 1e-3, points[points.length - 1]),
            Math.min(MOST_INTERVALS, points.length));
    this.basis = DoubleStream.of(points).mapToObj(splines::at).toList();
  }

  /** Returns the smooth log rates of counts with at least one death. */
  Curves smooth(Span years, DeathCounts counts) {
    double[][] deaths = Matrices.transpose(counts.deaths());
    double[][] exposures = Matrices.transpose(counts.exposures());
    double[] pooled = pooled(counts);
    double[][] expected =
        Matrices.tabulate(
            counts.years(), counts.ages(), (t, age) -> exposures[t][age] * Math.exp(pooled[age]));
    int[] usable = IntStream.range(0, counts.years()).filter(counts::hasYear).toArray();
    int trials = Math.min(TRIAL_YEARS, usable.length);
    double penalty =
        best(
            candidate ->
                IntStream.range(0, trials)
                    .map(trial -> usable[usable.length - 1 - trial * usable.length / trials])
                    .mapToDouble(t -> curve(deaths[t], expected[t], candidate, YEARLY_RIDGE).aic)
                    .sum());
    SortedMap<Integer, double[]> curves = new TreeMap<>();
    boolean converged = true;
    for (int t : usable) {
      Curve departure = curve(deaths[t], expected[t], penalty, YEARLY_RIDGE);
      Vectors.addScaled(1, pooled, departure.values);
      curves.put(years.first() + t, departure.values);
      converged &= departure.converged;
    }
    return new Curves(curves, converged);
  }

  private double[] pooled(DeathCounts counts) {
    double[] deaths = IntStream.range(0, counts.ages()).mapToDouble(counts::deathsAtAge).toArray();
    double[] exposures =
        IntStream.range(0, counts.ages()).mapToDouble(counts::exposureAtAge).toArray();
    double overall = Vectors.sum(deaths) / Vectors.sum(exposures);
    double[] expected = Vectors.scaled(overall, exposures);
    double[] smooth =
        curve(
                deaths,
                expected,
                best(penalty -> curve(deaths, expected, penalty, POOLED_RIDGE).aic),
                POOLED_RIDGE)
            .values;
    return DoubleStream.of(smooth).map(value -> value + Math.log(overall)).toArray();
  }

  private static double best(DoubleUnaryOperator criterion) {
    double[] values = DoubleStream.of(PENALTIES).map(criterion).toArray();
    return PENALTIES[
        IntStream.range(0, values.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> values[i]))
            .orElseThrow()];
  }

  /** Fits the log of deaths over expected deaths. */
  private Curve curve(double[] deaths, double[] expected, double penalty, double ridge) {
    Regression regression = new Regression(Response.POISSON, splines.size());
    for (int age = 0; age < deaths.length; age++) {
      int first = basis.get(age).first();
      regression.addSparse(
          deaths[age],
          expected[age],
          new int[] {first, first + 1, first + 2},
          basis.get(age).values());
    }
    SymmetricMatrix roughness = Differences.penalty(splines.size(), 2, penalty);
    Differences.addTo(roughness, 0, ridge, 0, splines.size(), 1);
    PenalisedFit.Solution solution =
        PenalisedFit.of(regression).penalty(roughness).from(new double[splines.size()]);
    double[] coefficients = solution.coefficients();
    double[] values =
        basis.stream()
            .mapToDouble(
                row ->
                    Vectors.dot(
                        row.values(),
                        Arrays.copyOfRange(coefficients, row.first(), row.first() + 3)))
            .toArray();
    double free =
        splines.size()
            - solution.curvature().map(factor -> factor.traceOfSolve(roughness)).orElse(0.0);
    return new Curve(
        values,
        solution.converged()
            ? regression.deviance(coefficients) + 2 * free
            : Double.MAX_VALUE / TRIAL_YEARS,
        solution.converged());
  }
}

package org.graunt.improvement.internal.functional;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Span;
import org.graunt.core.model.DeathCounts;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;

/**
 * Log rates, or differences of them, as one curve over age for each year with weight.
 *
 * @param converged whether every smoothing behind them did
 */
record Curves(SortedMap<Integer, double[]> byYear, boolean converged) {
  /**
   * Takes the observed log rates. A cell without weight lies on the line between its age's nearest
   * years.
   */
  static Curves observed(Span years, DeathCounts counts) {
    double[][] byAge =
        Matrices.tabulate(
            counts.ages(),
            counts.years(),
            (age, t) -> counts.exposures()[age][t] > 0 ? counts.logRate(age, t) : Double.NaN);
    double[][] filled =
        Matrices.transpose(Stream.of(byAge).map(Vectors::interpolated).toArray(double[][]::new));
    SortedMap<Integer, double[]> curves = new TreeMap<>();
    IntStream.range(0, counts.years())
        .filter(counts::hasYear)
        .forEach(t -> curves.put(years.first() + t, Vectors.interpolated(filled[t])));
    return new Curves(curves, true);
  }

  /** Returns the mean of several, in the years that all of them have. */
  static Curves mean(List<Curves> members) {
    SortedMap<Integer, double[]> mean = new TreeMap<>();
    members
        .get(0)
        .byYear
        .forEach(
            (year, first) -> {
              if (members.stream().allMatch(member -> member.byYear.containsKey(year))) {
                double[] sum = new double[first.length];
                members.forEach(
                    member -> Vectors.addScaled(1.0 / members.size(), member.in(year), sum));
                mean.put(year, sum);
              }
            });
    return new Curves(mean, members.stream().allMatch(Curves::converged));
  }

  /** Returns these curves less others, in the years of the others. */
  Curves minus(Curves others) {
    SortedMap<Integer, double[]> difference = new TreeMap<>();
    others.byYear.forEach(
        (year, other) -> {
          double[] curve = in(year).clone();
          Vectors.addScaled(-1, other, curve);
          difference.put(year, curve);
        });
    return new Curves(difference, converged);
  }

  private double[] in(int year) {
    return Objects.requireNonNull(byYear.get(year));
  }
}

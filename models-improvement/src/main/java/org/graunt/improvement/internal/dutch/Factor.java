package org.graunt.improvement.internal.dutch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.core.model.DeathCounts;
import org.graunt.numerics.fit.Bilinear;
import org.graunt.numerics.matrix.Vectors;

/**
 * Log rates level(x) + loading(x)·index(t), by Poisson likelihood. The loadings sum to 1, and the
 * index to 0.
 *
 * @param index by year, and NaN in a year without weight
 */
public record Factor(
    double[] level, double[] loadings, Span years, double[] index, boolean converged) {
  private static final int FEWEST_YEARS = 8;

  /**
   * Loadings of length 1 whose sum is smaller than this keep their length, since they cannot be
   * scaled to a sum of 1.
   */
  private static final double SMALLEST_SUM = 1e-3;

  /** Fits data of one cause. */
  public static Factor of(Observations data) {
    if (data.usableYears().size() < FEWEST_YEARS) {
      throw new BadInputException(
          "li-lee-ag needs %s years for the covariance of its errors, and %s has %s within the reference's years."
              .formatted(FEWEST_YEARS, data.stratum(), data.usableYears().size()),
          "Widen data.years or referenceYears, or choose another model.");
    }
    DeathCounts counts = DeathCounts.of(data, 0);
    for (int age = 0; age < counts.ages(); age++) {
      if (counts.deathsAtAge(age) == 0) {
        throw new BadInputException(
            "%s has no death at age %s in any year, so li-lee-ag has no rate for it."
                .formatted(data.stratum(), data.axes().ages().get(age)),
            "Leave that age out with data.ages. The Dutch and Belgian tables are fitted to ages 0-90.");
      }
    }
    Bilinear fit = counts.poisson(1);
    double sum = Vectors.sum(fit.b()[0]);
    double scale = sum < SMALLEST_SUM ? 1 : sum;
    return new Factor(
        fit.a(),
        Vectors.scaled(1 / scale, fit.b()[0]),
        data.years(),
        Vectors.scaled(scale, fit.k()[0]),
        fit.converged());
  }

  /** Returns the index in any year, which is NaN where it was not fitted. */
  public double at(int year) {
    return years.contains(year) ? index[year - years.first()] : Double.NaN;
  }

  /**
   * Returns the index, on a straight line across gaps and with its mean step after its end. Before
   * its start it is NaN.
   */
  public double extended(int year) {
    int[] known = years.stream().filter(fitted -> !Double.isNaN(at(fitted))).toArray();
    int first = known[0];
    int last = known[known.length - 1];
    if (year > last) {
      return at(last) + (year - last) * (at(last) - at(first)) / (last - first);
    }
    return year < first ? Double.NaN : Vectors.interpolated(index)[year - years.first()];
  }

  /** Returns data whose exposures are the deaths that this factor expects. */
  public Observations offsetting(Observations data) {
    double[] trend = data.years().stream().mapToDouble(this::extended).toArray();
    return Observations.of(
            data.stratum(),
            data.axes(),
            data.years(),
            data::deaths,
            (age, year) ->
                data.exposure(age, year)
                    * Math.exp(level[age] + loadings[age] * trend[year - data.years().first()]))
        .excludeYears(data.excludedYears());
  }

  public double parameters() {
    return 2.0 * level.length + DoubleStream.of(index).filter(Double::isFinite).count() - 2;
  }

  /** Returns the rows of the level, the loadings and the index, under these three names. */
  public Findings rows(
      Scope scope, Axes axes, String levelName, String loadingName, String indexName) {
    List<Rows.Parameter> rows = new ArrayList<>();
    for (int age = 0; age < level.length; age++) {
      String label = axes.ages().get(age).toString();
      rows.add(scope.parameter(levelName, label, level[age], Double.NaN));
      rows.add(scope.parameter(loadingName, label, loadings[age], Double.NaN));
    }
    years.stream()
        .forEach(
            year ->
                rows.add(scope.parameter(indexName, Integer.toString(year), at(year), Double.NaN)));
    return Findings.of(Rows.Parameter.table(rows));
  }
}

package org.graunt.core.valuation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.graunt.api.Estimate;

/** One number on every simulated path. There are none where nothing was simulated. */
record PathValues(double[] values) {
  PathValues plus(PathValues other) {
    return combine(other, 1);
  }

  PathValues minus(PathValues other) {
    return combine(other, -1);
  }

  private PathValues combine(PathValues other, double sign) {
    double[] combined = new double[values.length];
    Arrays.setAll(combined, path -> values[path] + sign * other.values[path]);
    return new PathValues(combined);
  }

  /** Returns the interpolated quantile (R's type 7), or NaN without paths. */
  double quantile(double share) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, 100 * share);
  }

  /** Returns the sample variance, which is 0 without paths. */
  double variance() {
    return values.length < 2 ? 0 : StatUtils.variance(values);
  }

  Estimate around(double central, double level) {
    return new Estimate(central, quantile((1 - level) / 2), quantile((1 + level) / 2));
  }

  /** Returns the number of the path that lies nearest to a quantile in rank. */
  int pathAt(double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double wanted = sorted[(int) Math.round(share * (values.length - 1))];
    return IntStream.range(0, values.length)
        .filter(path -> Double.compare(values[path], wanted) == 0)
        .findFirst()
        .orElseThrow();
  }

  /** Warns when too few paths lie beyond a quantile for it to be trusted. */
  List<String> thinness(double share, String draws) {
    long needed = Math.round(5 / Math.min(share, 1 - share));
    return values.length >= needed
        ? List.of()
        : List.of(
            "Fewer than 5 of the %s %s lie beyond the quantile %s, so it is rough. Simulate at least %s."
                .formatted(values.length, draws, share, needed));
  }
}

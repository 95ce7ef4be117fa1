package org.graunt.leecarter.internal.grouped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.graunt.api.AgeBand;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.core.model.DeathCounts;
import org.graunt.leecarter.internal.cause.Cause;
import org.graunt.leecarter.internal.cause.ParameterRows;
import org.graunt.numerics.matrix.Vectors;

/**
 * The log rates of one sex, cause and age band, with a zero count read as 0.5.
 *
 * @param logRates in the years that the population's trends span; NaN where missing
 */
public record Series(Cause cause, int age, double[] logRates) {
  private static final int FEWEST_YEARS = 3;

  /** A series as a + b·trend, and the squares that this leaves in its known years. */
  record Line(double a, double b, double squares, int cells) {}

  /** Returns the series of a cause that have deaths in at least half their years. */
  public static List<Series> allOf(Cause cause, List<Integer> years) {
    List<Series> all = new ArrayList<>();
    Span own = cause.data().years();
    DeathCounts counts = cause.counts();
    for (int age = 0; age < cause.ages(); age++) {
      double[] logRates = ParameterRows.unknown(years.size());
      int seen = 0;
      int withDeaths = 0;
      for (int i = 0; i < logRates.length; i++) {
        int t = years.get(i) - own.first();
        if (t >= 0 && counts.exposures()[age][t] > 0) {
          logRates[i] = counts.logRate(age, t);
          seen++;
          withDeaths += counts.deaths()[age][t] > 0 ? 1 : 0;
        }
      }
      if (seen >= FEWEST_YEARS && 2 * withDeaths >= seen) {
        all.add(new Series(cause, age, logRates));
      }
    }
    return all;
  }

  public Sex sex() {
    return cause.data().stratum().sex();
  }

  AgeBand band() {
    return cause.data().axes().ages().get(age);
  }

  /** Returns the first years, with gaps interpolated, less their mean; or zeros if all are gaps. */
  public double[] centred(int years) {
    double[] filled = Vectors.interpolated(Arrays.copyOf(logRates, years));
    double mean = DoubleStream.of(filled).average().orElseThrow();
    return DoubleStream.of(filled).map(y -> Double.isNaN(y) ? 0 : y - mean).toArray();
  }

  /** Regresses the known log rates on a trend, over the first years that the trend covers. */
  public Line on(double[] trend) {
    SimpleRegression regression = new SimpleRegression();
    double sum = 0;
    for (int t = 0; t < trend.length; t++) {
      if (!Double.isNaN(logRates[t])) {
        regression.addData(trend[t], logRates[t]);
        sum += logRates[t];
      }
    }
    int cells = (int) regression.getN();
    return Double.isNaN(regression.getSlope())
        ? new Line(sum / cells, 0, cells < 2 ? 0 : regression.getTotalSumSquares(), cells)
        : new Line(
            regression.getIntercept(),
            regression.getSlope(),
            regression.getSumSquaredErrors(),
            cells);
  }
}

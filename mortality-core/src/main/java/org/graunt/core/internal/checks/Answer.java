package org.graunt.core.internal.checks;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Estimate;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.core.lifetable.PeriodTable;

/**
 * One stratum under one scenario, as the checks see it.
 *
 * @param data what the model was fitted to
 * @param projected the projected years
 * @param tables the life table of any observed or projected year
 */
public record Answer(
    Observations data,
    String scenario,
    Span projected,
    IntFunction<PeriodTable> tables,
    Expectancies expectancies,
    RateEstimates rates) {
  private static final int PENSION_AGE = 65;

  /** An open band counts for no more years than this, however low its rate. */
  private static final double LONGEST_STAY = 15;

  /** Gives the period life expectancy of a year at the start of a band. */
  @FunctionalInterface
  public interface Expectancies {
    Estimate at(int year, int band);
  }

  /** Gives a year's rate at a position on the axes. */
  @FunctionalInterface
  public interface RateEstimates {
    Estimate at(int year, int cause, int band);
  }

  Axes axes() {
    return tables.apply(projected.first()).rates().axes();
  }

  double expectancy(int year, int band) {
    return expectancies.at(year, band).value();
  }

  /** Returns the bands whose life expectancy is checked: the one nearest to 65, and the first. */
  List<Integer> checkedBands() {
    List<AgeBand> ages = axes().ages();
    int pension =
        IntStream.range(0, ages.size())
            .boxed()
            .min(Comparator.comparingInt(band -> Math.abs(ages.get(band).first() - PENSION_AGE)))
            .orElseThrow();
    return pension == 0 ? List.of(0) : List.of(pension, 0);
  }

  /** Returns the fitted years that have a life expectancy at a band, the latest first. */
  List<Integer> knownYears(int band) {
    return data.usableYears().stream()
        .filter(year -> Double.isFinite(expectancy(year, band)))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  /** Returns the observed deaths of a year from an age on. */
  double deathsFrom(int age, int year) {
    double deaths = 0;
    for (int band = data.axes().ageCount() - 1; band >= 0; band--) {
      for (int cause = 0; cause < data.axes().causeCount(); cause++) {
        double count = data.deaths(cause, band, year);
        deaths += count > 0 && data.axes().ages().get(band).last() >= age ? count : 0;
      }
    }
    return deaths;
  }

  /** Returns the years lived in each band of a year's life table, to weigh its ages by. */
  double[] yearsLived(int year) {
    PeriodTable table = tables.apply(year);
    return IntStream.range(0, table.rates().axes().ageCount())
        .mapToDouble(band -> table.survivors(band) * Math.min(table.lived(band), LONGEST_STAY))
        .map(lived -> lived > 0 ? lived : 0)
        .toArray();
  }
}

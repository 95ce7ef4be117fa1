package org.graunt.copula.internal;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.Observations;
import org.graunt.api.table.Rows.Basis;

/**
 * The age bands as the steps that a life climbs.
 *
 * @param widths the years spent in each band. An open band has no end, so it counts as wide as the
 *     mean time that lives spend in it, 1/m over all years.
 * @param lags the calendar years between entering the band below and entering this one: that band's
 *     width along a cohort, and 0 down a period and at the first age
 * @param startsAnew whether cohorts have no past in the first year of the data
 */
record Ladder(double[] widths, int[] lags, boolean startsAnew) {
  private static final double WIDEST_OPEN_BAND = 20;

  static Ladder of(Observations data, Basis basis, boolean startsAnew) {
    List<AgeBand> ages = data.axes().ages();
    double[] widths = new double[ages.size()];
    int[] lags = new int[ages.size()];
    Arrays.setAll(widths, age -> ages.get(age).isOpen() ? stay(data, age) : ages.get(age).width());
    Arrays.setAll(lags, age -> age == 0 || basis == Basis.PERIOD ? 0 : ages.get(age - 1).width());
    return new Ladder(widths, lags, startsAnew);
  }

  private static double stay(Observations data, int age) {
    double exposure = 0;
    double deaths = 0;
    for (int year : data.usableYears()) {
      double rate = data.rates(year).total(age);
      if (!Double.isNaN(rate)) {
        exposure += data.exposure(age, year);
        deaths += rate * data.exposure(age, year);
      }
    }
    return deaths > 0 ? Math.max(1, Math.min(WIDEST_OPEN_BAND, exposure / deaths)) : 1;
  }

  int bands() {
    return widths.length;
  }
}

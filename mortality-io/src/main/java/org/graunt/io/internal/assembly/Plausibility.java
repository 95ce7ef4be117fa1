package org.graunt.io.internal.assembly;

import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Warnings;

/** Warns of rates that no population has, which are the mark of a column or a unit misread. */
final class Plausibility {
  /** From about this age, a real rate may pass 1. */
  private static final int OLD_AGE = 90;

  private static final Span ADULTS = new Span(30, 89);

  /** Bounds on deaths over those of {@link #reference}. Insured lives reach 0.3, and famines 15. */
  private static final double LOWEST_RATIO = 0.1;

  private static final double HIGHEST_RATIO = 25;
  private static final double FEWEST_EXPECTED = 50;
  private static final double LONGEST_LIFE = 100;
  private static final double SHORTEST_LIFE = 10;

  private Plausibility() {}

  static void check(Observations data, Origin origin, Warnings warnings) {
    if (!origin.countsLives()) {
      reportImpossibleRates(data, origin, warnings);
    }
    String whose = origin.name() + " has, in " + Warnings.TALLY + ", ";
    for (int year = data.years().first(); year <= data.years().last(); year++) {
      double ratio = adultRatio(data, year);
      double life = lifeExpectancy(data, year);
      if (ratio < LOWEST_RATIO || life > LONGEST_LIFE) {
        warnings.year(
            whose
                + "implausibly low death rates for all causes, and so a life expectancy that no population has. Check that no causes are missing, and the unit of the exposures.",
            year);
      } else if (ratio > HIGHEST_RATIO || life < SHORTEST_LIFE) {
        warnings.year(
            whose
                + "implausibly high death rates, and so a life expectancy that no population has. Check the roles of the columns, and the unit of the rates or exposures.",
            year);
      }
    }
  }

  /** A Makeham law near the mortality of rich countries around 2000. */
  private static double reference(double age) {
    return 5e-4 + 2e-5 * Math.exp(0.1 * age);
  }

  private static double rate(Observations data, int age, int year) {
    double rate = 0;
    for (int cause = 0; cause < data.axes().causeCount(); cause++) {
      rate += data.rate(cause, age, year);
    }
    return rate;
  }

  private static double adultRatio(Observations data, int year) {
    double actual = 0;
    double expected = 0;
    for (int age = 0; age < data.axes().ageCount(); age++) {
      AgeBand band = data.axes().ages().get(age);
      double rate = rate(data, age, year);
      if (ADULTS.contains(band) && rate >= 0) {
        actual += rate * data.exposure(age, year);
        expected += reference(band.first() + band.width() / 2.0) * data.exposure(age, year);
      }
    }
    return expected < FEWEST_EXPECTED ? Double.NaN : actual / expected;
  }

  /**
   * Returns life expectancy at birth under constant forces, or NaN unless the data cover all ages.
   */
  private static double lifeExpectancy(Observations data, int year) {
    List<AgeBand> bands = data.axes().ages();
    AgeBand last = bands.get(bands.size() - 1);
    if (bands.get(0).first() > 0 || !last.isOpen() || last.first() < ADULTS.last() - 10) {
      return Double.NaN;
    }
    double alive = 1;
    double lived = 0;
    for (int age = 0; age < bands.size(); age++) {
      double rate = rate(data, age, year);
      double width =
          bands.get(age).isOpen() ? Math.max(1, 125 - last.first()) : bands.get(age).width();
      lived += alive * (rate == 0 ? width : -Math.expm1(-rate * width) / rate);
      alive *= Math.exp(-rate * width);
    }
    return lived;
  }

  /** Swapped columns, or exposures in thousands, show as more deaths than person-years. */
  private static void reportImpossibleRates(Observations data, Origin origin, Warnings warnings) {
    int cells = 0;
    for (int age = 0;
        age < data.axes().ageCount() && data.axes().ages().get(age).first() < OLD_AGE;
        age++) {
      for (int year = data.years().first(); year <= data.years().last(); year++) {
        cells += rate(data, age, year) > 1 ? 1 : 0;
      }
    }
    warnings.count(
        origin.name()
            + ": "
            + Warnings.TALLY
            + " cells under age "
            + OLD_AGE
            + " have more deaths than person-years. Check that the exposures are not in thousands.",
        cells);
  }
}

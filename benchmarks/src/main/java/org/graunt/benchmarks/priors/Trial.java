package org.graunt.benchmarks.priors;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.core.lifetable.ConstantForce;
import org.graunt.core.lifetable.PeriodTable;
import org.graunt.numerics.kalman.Gaussian;
import org.graunt.statespace.auto.internal.counts.Panel;
import org.graunt.statespace.auto.internal.fit.TotalFit;
import org.graunt.statespace.auto.internal.outlook.Extremes;
import org.graunt.statespace.auto.internal.outlook.LeadForecaster;
import org.graunt.statespace.auto.internal.outlook.LongRun;
import org.graunt.statespace.auto.internal.outlook.SeriesForecast;
import org.graunt.statespace.auto.internal.prior.Beliefs;
import org.graunt.statespace.auto.internal.prior.Priors;
import org.graunt.statespace.auto.internal.series.Horizons;

/** One country's fit up to an origin, beside all that it went on to observe. */
record Trial(Experience country, int origin, TotalFit fit) {
  private static final int PENSION_AGE = 65;

  /**
   * A life expectancy and its forecast.
   *
   * @param deviation the forecast's standard deviation, in years of life
   * @param spread that of the mean log rate
   */
  record Outcome(
      String country, int ahead, double observed, double value, double deviation, double spread) {
    double error() {
      return observed - value;
    }

    /** Returns the 95% interval score, with the deviation scaled and skewed. */
    double score(double factor, double skew) {
      double below = 1.96 * deviation * factor * (1 + skew);
      double above = 1.96 * deviation * factor * (1 - skew);
      return below + above + 40 * Math.max(0, Math.max(error() - above, -error() - below));
    }
  }

  static Trial of(Experience country, int origin, int years, Priors priors) {
    Panel panel = Panel.of(country.years(origin - years + 1, origin)).get(0);
    return new Trial(country, origin, new TotalFit(panel, Beliefs.of(priors)));
  }

  static Span years(Experience country) {
    return country.strata().get(0).years();
  }

  String name() {
    return country.populations().get(0);
  }

  /**
   * Returns life expectancy at the first age and at 65, at those of some horizons that end by a
   * year.
   */
  List<Outcome> outcomes(Priors priors, int[] horizons, int lastYear) {
    return outcomes(fit.forecast(Beliefs.of(priors)), horizons, lastYear);
  }

  List<Outcome> outcomes(List<Gaussian> forecast, int[] horizons, int lastYear) {
    SeriesForecast all = fit.outlook(forecast, Extremes.of(fit.series(), Beliefs.STANDARD));
    List<Outcome> outcomes = new ArrayList<>();
    for (int sex = 0; sex < all.lead().courses().size(); sex++) {
      LeadForecaster.Course course = all.lead().courses().get(sex);
      Observations data =
          country.get(new Stratum(name(), Sex.valueOf(course.sex().toUpperCase(Locale.ROOT))));
      Decoder.Decoding decoding =
          fit.decoder(sex, all, List.of(), Optional.empty()).start(2, Stepper.NONE);
      RateBlock rates = RateBlock.allocate(data.axes(), 2);
      for (int ahead :
          IntStream.of(horizons)
              .filter(h -> origin + h <= Math.min(lastYear, data.years().last()))
              .toArray()) {
        int h = Horizons.position(ahead);
        double mean = course.means().get(h);
        decoding.decode(
            origin + ahead,
            new double[][] {{mean, mean + course.deviations().get(h)}, {0, 0}, {0, 0}},
            rates);
        double spread = Math.sqrt(LongRun.variance(forecast.get(h), fit.series().weights()));
        PeriodTable observed =
            PeriodTable.of(data.rates(origin + ahead), new ConstantForce(), data.stratum().sex());
        for (int age : new int[] {0, data.axes().bandOf(PENSION_AGE)}) {
          double value = observed.withRates(rates.path(0, origin + ahead)).expectancy(age);
          double lower = observed.withRates(rates.path(1, origin + ahead)).expectancy(age);
          outcomes.add(
              new Outcome(name(), ahead, observed.expectancy(age), value, value - lower, spread));
        }
      }
    }
    return outcomes.stream().filter(outcome -> Double.isFinite(outcome.error())).toList();
  }
}

package org.graunt.core.closure;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Span;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.numerics.fit.Poisson;

/**
 * Hides the last ages of a stratum from a closure, and measures how well it brings them back. An
 * open band is hidden too, but not scored, since the ages in it are unknown.
 */
final class HiddenAges {
  private final Observations data;
  private final Observations visible;
  private final Span hidden;

  /** The errors of one cause so far. */
  private static final class Sums {
    private double observed;
    private double predicted;
    private double absolute;
    private double squared;
    private double deviance;

    void add(double rate, double prediction, double exposure) {
      observed += rate * exposure;
      predicted += prediction * exposure;
      absolute += Math.abs(rate - prediction) * exposure;
      squared += (rate - prediction) * (rate - prediction);
      deviance += Poisson.deviance(rate * exposure, prediction * exposure);
    }
  }

  HiddenAges(Observations data, int count) {
    List<AgeBand> ages = data.axes().ages();
    AgeBand oldest = ages.get(ages.size() - 1);
    int last = oldest.isOpen() ? oldest.first() - 1 : oldest.last();
    if (last - count < ages.get(0).last()) {
      throw new BadInputException(
          "hide is %s, which leaves none of the ages %s.".formatted(count, data.axes().ageSpan()),
          "Hide fewer ages.");
    }
    this.data = data;
    this.visible = data.ages(new Span(0, last - count));
    this.hidden = new Span(visible.axes().ageSpan().last() + 1, last);
  }

  /** Returns the first hidden age. */
  int first() {
    return hidden.first();
  }

  /** Returns the rows of {@code closure-errors}, and the warnings of the fits. */
  Findings errors(LawClosure closure, List<Integer> years) {
    if (closure.ageChoice().lastAge() < hidden.last()) {
      throw new BadInputException(
          "lastAge is %s, below the hidden ages %s."
              .formatted(closure.ageChoice().lastAge(), hidden),
          "Raise lastAge, or end data.ages sooner.");
    }
    List<String> causes = new ArrayList<>(data.axes().causes());
    if (data.axes().hasCauses()) {
      causes.add(Axes.ALL);
    }
    List<Sums> sums = causes.stream().map(cause -> new Sums()).toList();
    List<String> warnings = new ArrayList<>();
    for (int year : years) {
      ClosedYear closed = closure.closeYear(visible.rates(year), visible);
      closed.tail().ifPresent(tail -> warnings.addAll(tail.warnings()));
      score(closed.rates(), sums);
    }
    List<ClosureComparison.HiddenError> rows = new ArrayList<>();
    for (int cause = 0; cause < causes.size(); cause++) {
      rows.add(row(closure, causes.get(cause), sums.get(cause)));
    }
    return Findings.of(Table.of("closure-errors", ClosureComparison.HiddenError.class, rows))
        .warn(warnings.stream().map(text -> "with ages " + hidden + " hidden, " + text).toList());
  }

  private void score(Rates closed, List<Sums> sums) {
    Rates observed = data.rates(closed.year());
    int causes = data.axes().causeCount();
    for (int band = 0; band < data.axes().ageCount(); band++) {
      AgeBand ages = data.axes().ages().get(band);
      if (!hidden.contains(ages) || Double.isNaN(observed.total(band))) {
        continue;
      }
      double[] predicted = bandRates(closed, ages);
      double exposure = data.exposure(band, closed.year());
      for (int cause = 0; cause < sums.size() && !Double.isNaN(predicted[causes]); cause++) {
        double rate = cause < causes ? observed.rate(cause, band) : observed.total(band);
        sums.get(cause).add(rate, predicted[cause], exposure);
      }
    }
  }

  /** Returns a band's rate by cause and then in all, with ages weighted by the years lived. */
  private static double[] bandRates(Rates closed, AgeBand band) {
    int causes = closed.axes().causeCount();
    double[] rates = new double[causes + 1];
    double alive = 1;
    double livedInBand = 0;
    int first = closed.axes().bandOf(band.first());
    for (int age = first; age < first + band.width(); age++) {
      double total = closed.total(age);
      double lived = -alive * Math.expm1(-total) / total;
      for (int cause = 0; cause <= causes; cause++) {
        rates[cause] += lived * (cause < causes ? closed.rate(cause, age) : total);
      }
      livedInBand += lived;
      alive *= Math.exp(-total);
    }
    for (int cause = 0; cause <= causes; cause++) {
      rates[cause] /= livedInBand;
    }
    return rates;
  }

  private ClosureComparison.HiddenError row(LawClosure closure, String cause, Sums sums) {
    boolean scored = sums.observed + sums.predicted > 0;
    return new ClosureComparison.HiddenError(
        data.stratum().population(),
        data.stratum().sex().toString(),
        closure.label(),
        closure.shareMethod().label(),
        hidden.toString(),
        cause,
        sums.observed,
        sums.predicted,
        sums.observed > 0 ? sums.absolute / sums.observed : Double.NaN,
        scored ? sums.squared : Double.NaN,
        scored ? sums.deviance : Double.NaN);
  }
}

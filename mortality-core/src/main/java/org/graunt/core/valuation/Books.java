package org.graunt.core.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.graunt.api.Axes;
import org.graunt.api.Estimate;
import org.graunt.core.internal.pricing.RunOff;

/** The reserves of the two books under one scenario, on the central path and on all others. */
record Books(String scenario, RunOff.Row annuities, RunOff.Row deathBenefits) {
  PathValues total() {
    return paths(Book.ANNUITY).plus(paths(Book.DEATH));
  }

  double central() {
    return annuities.central() + deathBenefits.central();
  }

  private double central(Book book) {
    return (book == Book.ANNUITY ? annuities : deathBenefits).central();
  }

  /** Returns the rows of {@code offset}. The bounds of a change come from the shared draws. */
  List<Valuation.Offset> against(Books baseline, double level) {
    List<Valuation.Offset> rows = new ArrayList<>();
    double net = 0;
    double gross = 0;
    for (Book book : Book.values()) {
      double change = central(book) - baseline.central(book);
      net += change;
      gross += Math.abs(change);
      rows.add(
          row(
              book.toString(),
              paths(book).around(central(book), level),
              paths(book).minus(baseline.paths(book)).around(change, level),
              Double.NaN));
    }
    rows.add(
        row(
            Axes.ALL,
            total().around(central(), level),
            total().minus(baseline.total()).around(net, level),
            1 - Math.abs(net) / gross));
    return rows;
  }

  private PathValues paths(Book book) {
    return new PathValues((book == Book.ANNUITY ? annuities : deathBenefits).values());
  }

  private Valuation.Offset row(String book, Estimate value, Estimate change, double offset) {
    return new Valuation.Offset(
        scenario,
        book,
        value.value(),
        value.lower(),
        value.upper(),
        change.value(),
        change.lower(),
        change.upper(),
        offset);
  }

  /** Returns the simulated rows of {@code capital}: losses over the best estimate at a quantile. */
  List<Valuation.Capital> runOff(double quantile) {
    PathValues total = total();
    double worst = total.quantile(quantile);
    double loss = worst - central();
    double shortfall =
        DoubleStream.of(total.values()).filter(value -> value >= worst).average().orElse(worst);
    double annuity = paths(Book.ANNUITY).quantile(quantile) - central(Book.ANNUITY);
    double death = paths(Book.DEATH).quantile(quantile) - central(Book.DEATH);
    return Stream.of(
            new Valuation.Capital("run_off", loss),
            new Valuation.Capital("run_off_shortfall", shortfall - central()),
            new Valuation.Capital("run_off_annuity", annuity),
            new Valuation.Capital("run_off_death", death),
            new Valuation.Capital("run_off_offset", annuity + death - loss),
            new Valuation.Capital("book_correlation", correlation()))
        .filter(row -> !Double.isNaN(row.value()))
        .toList();
  }

  /** It is NaN where a book is empty. */
  private double correlation() {
    return annuities.values().length < 2
        ? Double.NaN
        : new PearsonsCorrelation().correlation(annuities.values(), deathBenefits.values());
  }
}

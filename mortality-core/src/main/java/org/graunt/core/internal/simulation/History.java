package org.graunt.core.internal.simulation;

import java.util.List;
import java.util.Optional;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.spi.Closure;
import org.graunt.api.table.Findings;

/**
 * The observed years of a stratum, closed if the pipeline has a closure.
 *
 * @param rates one for each observed year, or for the last alone
 */
public record History(Observations data, List<Rates> rates, Findings findings) {
  /** Closes every observed year. */
  public static History of(Observations data, Optional<Closure> closure) {
    return of(data, data.years().stream().mapToObj(data::rates).toList(), closure);
  }

  /** Keeps only the last observed year, which is all that a simulation needs. */
  public static History ofLastYear(Observations data, Optional<Closure> closure) {
    return of(data, List.of(data.rates(data.years().last())), closure);
  }

  private static History of(Observations data, List<Rates> observed, Optional<Closure> closure) {
    if (closure.isEmpty()) {
      return new History(data, observed, Findings.NONE);
    }
    ClosedYears closed = ClosedYears.of(closure.get(), observed, data);
    return new History(data, closed.rates(), closed.findings(data.stratum()));
  }

  /** Returns the axes of the results. */
  public Axes axes() {
    return rates.get(0).axes();
  }

  public Rates last() {
    return rates.get(rates.size() - 1);
  }
}

package org.graunt.core.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.ImprovingDecoder;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.api.spi.StratumFit;

/**
 * The fitted rates of the observed years as the past of a projection: moved as its jump-off was,
 * and closed as it is. A year without a fit lies on the steady path between its neighbours.
 *
 * @param shift the jump-off's
 * @param next the first projected year, on the model's own ages
 */
record FittedYears(Observations data, StratumFit fit, Stepper shift, Rates next) {
  /** Returns every observed year on the model's own ages. Before an age's first fit it is NaN. */
  List<Rates> unclosed() {
    List<Rates> known = known();
    return data.years().stream().mapToObj(year -> unclosed(known, year)).toList();
  }

  private Rates unclosed(List<Rates> known, int year) {
    return Rates.of(year, data.axes(), (cause, age) -> rate(known, cause, age, year));
  }

  /** Returns the fitted years, moved as the jump-off was, and then the first projected one. */
  private List<Rates> known() {
    List<Rates> known = new ArrayList<>();
    for (Rates fitted : fit.fitted()) {
      RateBlock block = RateBlock.of(fitted);
      shift.apply(fitted.year(), block);
      known.add(block.path(0, fitted.year()));
    }
    known.add(next);
    return known;
  }

  private static double rate(List<Rates> known, int cause, int age, int year) {
    int before = Math.min(year - known.get(0).year(), known.size() - 2);
    while (before >= 0 && Double.isNaN(known.get(before).rate(cause, age))) {
      before--;
    }
    if (before < 0) {
      return Double.NaN;
    }
    int after = before + 1;
    while (Double.isNaN(known.get(after).rate(cause, age))) {
      after++;
    }
    double first = known.get(before).rate(cause, age);
    double last = known.get(after).rate(cause, age);
    double part =
        (double) (year - known.get(before).year())
            / (known.get(after).year() - known.get(before).year());
    return first > 0 && last > 0
        ? first * Math.pow(last / first, part)
        : first + part * (last - first);
  }

  /** Closes any years of the stratum, fitted or projected. */
  ClosedYears close(Closure closure, List<Rates> years) {
    ClosedYears closed = ClosedYears.of(closure, years, data);
    if (fit.decoder() instanceof ImprovingDecoder decoder) {
      Rates last = unclosed(known(), data.years().last());
      return closed.carriedFrom(closure.close(last, data), decoder);
    }
    return closed;
  }
}

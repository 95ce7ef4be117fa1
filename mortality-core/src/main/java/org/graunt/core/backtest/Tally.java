package org.graunt.core.backtest;

import java.io.Serializable;

/** Sums over scored cells, from which every measure follows. Errors are in deaths. */
record Tally(
    int cells,
    int covered,
    double deaths,
    double expected,
    double errors,
    double deviances,
    double losses)
    implements Serializable {
  static final Tally EMPTY = new Tally(0, 0, 0, 0, 0, 0, 0);

  Tally plus(Tally other) {
    return new Tally(
        cells + other.cells,
        covered + other.covered,
        deaths + other.deaths,
        expected + other.expected,
        errors + other.errors,
        deviances + other.deviances,
        losses + other.losses);
  }

  double error() {
    return ratio(errors, deaths);
  }

  double bias() {
    return ratio(expected - deaths, deaths);
  }

  double crps() {
    return ratio(losses, deaths);
  }

  double deviance() {
    return ratio(deviances, cells);
  }

  /** A forecast without bounds has no loss, and no coverage either. */
  double coverage() {
    return Double.isNaN(losses) ? Double.NaN : ratio(covered, cells);
  }

  private static double ratio(double sum, double base) {
    return base > 0 ? sum / base : Double.NaN;
  }
}

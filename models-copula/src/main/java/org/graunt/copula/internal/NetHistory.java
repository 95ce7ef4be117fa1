package org.graunt.copula.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.spi.Scenario;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Rows.Basis;
import org.graunt.api.table.Scope;
import org.graunt.api.table.Table;

/** The observed years of one stratum as net rates, and the way back from a fit of those rates. */
public final class NetHistory {
  private final Law law;
  private final Crossing crossing;
  private final Ladder ladder;
  private final Ascent ascent;
  private final Observations net;
  private final double[][][] waiting;
  private final Findings findings;

  public NetHistory(Observations data, Law law, Basis basis, boolean startsAnew, boolean smooth) {
    this.law = law;
    this.crossing = law.crossing();
    this.ladder = Ladder.of(data, basis, startsAnew);
    Optional<SmoothedShares> smoothing =
        smooth ? Optional.of(SmoothedShares.of(data)) : Optional.empty();
    Observations crude = smoothing.map(SmoothedShares::smoothed).orElse(data);
    SparseCells sparse = new SparseCells(crude);
    Observations steady = crossing instanceof Independence ? crude : sparse.steadied();
    this.ascent = new Ascent(steady, ladder, crossing, steady::isUsable);
    this.net = ascent.netDeaths();
    this.waiting = waiting(ladder, ascent, data.years().last() + 1);
    // The table shows every year as it was observed, so that it leads back to the crude rates.
    Ascent.Known observed = (cause, age, year) -> !Double.isNaN(crude.rate(cause, age, year));
    Observations shown =
        steady.equals(crude) && crude.excludedYears().isEmpty()
            ? net
            : new Ascent(crude, ladder, crossing, observed).netDeaths();
    this.findings =
        Findings.of(parameters(data, law, smoothing), netRates(shown))
            .warn(steady.equals(crude) ? List.of() : sparse.warnings());
  }

  private static double[][][] waiting(Ladder ladder, Ascent ascent, int firstProjectedYear) {
    double[][][] states = new double[ladder.bands()][][];
    for (int age : IntStream.range(0, states.length).toArray()) {
      states[age] = new double[ladder.lags()[age]][];
      Arrays.setAll(states[age], ahead -> ascent.entering(age, firstProjectedYear + ahead));
    }
    return states;
  }

  /**
   * Returns the data that the net model is fitted to: net rate times exposure stands for deaths.
   */
  public Observations net() {
    return net;
  }

  /** Turns a fit of the net rates, with its samples, into a fit of the crude ones. */
  public StratumFit toCrude(StratumFit fit) {
    return new StratumFit(
        fit.stratum(),
        new CopulaDecoder(fit.decoder(), law, ladder.widths(), waiting),
        fit.fitted().stream().map(this::toCrude).toList(),
        fit.samples().stream().map(this::toCrude).toList());
  }

  /** A cohort enters each band in its observed state, as it does in the first projected year. */
  private Rates toCrude(Rates fitted) {
    int year = fitted.year();
    double[][] rates = new double[ladder.bands()][law.causes()];
    double[] state = ascent.entering(0, year);
    for (int age : IntStream.range(0, rates.length).toArray()) {
      Arrays.setAll(
          rates[age],
          cause ->
              Double.isNaN(fitted.rate(cause, age))
                  ? ascent.netRate(cause, age, year)
                  : fitted.rate(cause, age));
      state = ladder.lags()[age] == 0 ? state : ascent.entering(age, year);
      crossing.toCrude(state, ladder.widths()[age], rates[age]);
    }
    return Rates.of(
        year,
        fitted.axes(),
        (cause, age) -> Double.isNaN(fitted.rate(cause, age)) ? Double.NaN : rates[age][cause]);
  }

  /** Returns the assumed dependence, and the observed years of the table {@code net-rates}. */
  public Findings findings() {
    return findings;
  }

  private static Table<Rows.Parameter> parameters(
      Observations data, Law law, Optional<SmoothedShares> smoothing) {
    Scope scope = Scope.of(data.stratum());
    List<Rows.Parameter> parameters = new ArrayList<>();
    parameters.add(scope.parameter("theta", "", law.theta(), Double.NaN));
    parameters.add(scope.parameter("tau", "", Strength.tau(law.family(), law.theta()), Double.NaN));
    smoothing.ifPresent(
        chosen -> parameters.add(scope.parameter("bandwidth", "", chosen.bandwidth(), Double.NaN)));
    return Rows.Parameter.table(parameters);
  }

  /** As in projected years, survival runs down the year's rates to the band's end. */
  private static Table<Rows.NetRate> netRates(Observations net) {
    Axes axes = net.axes();
    List<Rows.NetRate> rows = new ArrayList<>();
    for (int year : net.years().stream().toArray()) {
      for (int cause = 0; cause < axes.causeCount(); cause++) {
        double survival = 1;
        for (int age = 0; age < axes.ageCount(); age++) {
          AgeBand band = axes.ages().get(age);
          double rate = net.rate(cause, age, year);
          survival *= band.isOpen() ? 0 : Math.exp(-band.width() * rate);
          rows.add(
              new Rows.NetRate(
                  net.stratum().population(),
                  net.stratum().sex(),
                  Scenario.BASELINE,
                  year,
                  band,
                  axes.causes().get(cause),
                  rate,
                  survival));
        }
      }
    }
    return Rows.NetRate.table(rows);
  }
}

package org.graunt.core;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Estimate;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.LifeTable;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Rows;
import org.graunt.core.internal.simulation.CohortExpectancy;
import org.graunt.core.internal.simulation.History;
import org.graunt.core.internal.simulation.Replay;
import org.graunt.core.internal.simulation.Simulation;
import org.graunt.core.internal.simulation.TrackResult;
import org.graunt.core.lifetable.PeriodTable;
import org.jspecify.annotations.Nullable;

/**
 * One stratum under one scenario, in observed years and projected ones. Years are calendar years
 * and ages are ages in years. Values of observed years have no bounds, and are NaN where the data
 * are missing.
 */
public final class Outlook {
  private final History history;
  private final Span observedYears;
  private final LifeTable lifeTable;
  private final TrackResult result;
  private final List<PeriodTable> period;
  private final double[][] cohort;
  private final @Nullable Outlook baseline;
  private final @Nullable Simulation simulation;

  private Outlook(
      History history,
      LifeTable lifeTable,
      List<PeriodTable> observed,
      TrackResult result,
      @Nullable Outlook baseline,
      @Nullable Simulation simulation) {
    this.history = history;
    this.observedYears = history.data().years();
    this.lifeTable = lifeTable;
    this.result = result;
    this.baseline = baseline;
    this.simulation = simulation;
    Sex sex = result.stratum().sex();

    this.period =
        Stream.concat(
                observed.stream(),
                result.central().stream().map(year -> PeriodTable.of(year, lifeTable, sex)))
            .toList();
    this.cohort =
        result.central().isEmpty()
            ? new double[0][]
            : CohortExpectancy.of(result.central(), lifeTable, sex);
  }

  static Outlook observed(History history, LifeTable lifeTable) {
    Stratum stratum = history.data().stratum();
    List<PeriodTable> tables =
        history.rates().stream()
            .map(year -> PeriodTable.of(year, lifeTable, stratum.sex()))
            .toList();
    return new Outlook(history, lifeTable, tables, TrackResult.unprojected(stratum), null, null);
  }

  /**
   * Returns the baseline if this outlook holds observed years alone, or a scenario if this is the
   * baseline.
   */
  Outlook projected(TrackResult track, Simulation paths) {
    return new Outlook(
        history,
        lifeTable,
        period.subList(0, history.rates().size()),
        track,
        track.scenario().equals(Scenario.BASELINE) ? null : this,
        paths);
  }

  public Stratum stratum() {
    return result.stratum();
  }

  public String scenario() {
    return result.scenario();
  }

  public boolean isBaseline() {
    return baseline == null;
  }

  /** Returns the causes and ages of the results: the data's own, or the closure's. */
  public Axes axes() {
    return history.axes();
  }

  public Span observedYears() {
    return observedYears;
  }

  /** Returns the observed and projected years together. */
  public Span years() {
    return new Span(observedYears().first(), observedYears().last() + result.central().size());
  }

  /** Returns the observed or central rates of a year. */
  public Rates rates(int year) {
    return lifeTable(year).rates();
  }

  /**
   * Returns the rates of all {@link #years}, with fitted ones in place of the observed, so that one
   * year's noise is in no ratio between them. They are closed, and moved as the jump-off was. An
   * excluded year lies between its neighbours, and a rate before the first that was fitted is NaN.
   * Each call works them out anew.
   */
  public List<Rates> smoothRates() {
    return Stream.concat(simulation().fitted(stratum()).stream(), result.central().stream())
        .toList();
  }

  /** Returns the central net rates of a projected year, if the model has them. */
  public Optional<Rates> netRates(int year) {
    return result.net().stream().filter(net -> net.year() == year).findFirst();
  }

  /** Returns the rate of a cause, or of {@code all}, in the band that holds an age. */
  public Estimate rate(int year, int age, String cause) {
    return rateAt(year, cause.equals(Axes.ALL) ? -1 : axes().cause(cause), axes().bandOf(age));
  }

  /** Returns a rate by its position on the axes, where the cause −1 stands for all. */
  Estimate rateAt(int year, int cause, int band) {
    Rates central = rates(year);
    double value = ResultTables.rate(central, cause, band);
    return result.rates().around(value, ahead(year), TrackResult.cell(central.axes(), cause, band));
  }

  /** Returns the period life table of a year's observed or central rates. */
  public PeriodTable lifeTable(int year) {
    return period.get(position(year));
  }

  /** Returns the period life expectancy at an exact age, which must be the start of a band. */
  public Estimate lifeExpectancy(int year, int age) {
    return lifeExpectancy(Rows.Basis.PERIOD, year, age);
  }

  /**
   * Returns a life expectancy. Cohort values exist in projected years, and have bounds in the
   * first.
   */
  public Estimate lifeExpectancy(Rows.Basis basis, int year, int age) {
    return expectancyAt(basis, year, bandStartingAt(age));
  }

  Estimate expectancyAt(Rows.Basis basis, int year, int band) {
    int position = position(year);
    if (basis == Rows.Basis.PERIOD) {
      return result.period().around(period.get(position).expectancy(band), ahead(year), band);
    }
    if (ahead(year) < 0) {
      throw new BadInputException(
          year + " is an observed year.",
          "Cohort expectancies start in " + (observedYears().last() + 1) + ".");
    }
    return result.cohort().around(cohort[ahead(year)][band], ahead(year), band);
  }

  /**
   * Returns this scenario's life expectancy less the baseline's, with bounds from their shared
   * draws.
   */
  public Estimate gain(Rows.Basis basis, int year, int age) {
    return gainAt(basis, year, bandStartingAt(age));
  }

  Estimate gainAt(Rows.Basis basis, int year, int band) {
    Outlook reference = baseline == null ? this : baseline;
    double gain =
        expectancyAt(basis, year, band).value() - reference.expectancyAt(basis, year, band).value();
    return (basis == Rows.Basis.PERIOD ? result.periodGain() : result.cohortGain())
        .around(gain, ahead(year), band);
  }

  /** Replays one simulated path, numbered from 0, and returns its rates in each projected year. */
  public List<Rates> path(int number) {
    return simulation().path(stratum(), scenario(), number);
  }

  Replay replay() {
    return simulation().replayOf(stratum(), scenario());
  }

  private Simulation simulation() {
    if (simulation == null) {
      throw new BadInputException("nothing was projected.", "Set a horizon above 0.");
    }
    return simulation;
  }

  private int ahead(int year) {
    return year - observedYears.last() - 1;
  }

  private int position(int year) {
    int position = year - observedYears.first();
    if (position < 0 || position >= period.size()) {
      throw new BadInputException(
          "the results have no year " + year + ".", "They cover " + years() + ".");
    }
    return position;
  }

  private int bandStartingAt(int age) {
    int band = axes().bandOf(age);
    AgeBand found = axes().ages().get(band);
    if (found.first() != age) {
      throw new BadInputException(
          "age " + age + " lies inside the band " + found + ".",
          "Ask for age " + found.first() + ", or add a closure, which gives single ages.");
    }
    return band;
  }
}

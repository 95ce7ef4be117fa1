package org.graunt.io.internal.ledger;

import java.util.Locale;

/** What the numbers of a schedule count. */
public enum Measure {
  DEATHS,
  EXPOSURES,
  /** Central death rates, per person-year. */
  RATES,
  /** The person-years of a life table, which stand in where no real counts are given. */
  LIFE_TABLE_YEARS,
  /** Probabilities of dying within a band. They become rates before they enter the ledger. */
  PROBABILITIES,
  /** People on 1 January. They become exposures before they enter the ledger. */
  JANUARY_POPULATIONS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}

package org.graunt.core.analysis;

import org.graunt.core.Outlook;
import org.graunt.core.Projection;
import org.graunt.core.internal.decomposition.Contributions;
import org.graunt.core.lifetable.PeriodTable;

/** A difference in life expectancy, under the name and year that the tables give it. */
record Comparison(Outlook outlook, String name, int year, Contributions contributions) {
  /** Compares the baseline with the last ordinary year, or a scenario with the baseline. */
  static Comparison projected(Projection projection, Outlook outlook, int year) {
    PeriodTable from =
        outlook.isBaseline()
            ? outlook.lifeTable(projection.lastOrdinaryYear(outlook.stratum()))
            : projection.of(outlook.stratum()).lifeTable(year);
    return new Comparison(
        outlook,
        outlook.isBaseline() ? "change" : outlook.scenario(),
        year,
        Contributions.between(from, outlook.lifeTable(year)));
  }
}

package org.graunt.core.analysis;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.Sex;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.Analysis;
import org.graunt.core.Outlook;
import org.graunt.core.Projection;

/**
 * Writes the table {@code drivers}, as every projection does: the {@link Decomposition} of the last
 * projected year, summed over ages. A stratum whose every observed year has missing rates has no
 * {@code change}.
 */
public final class Drivers implements Analysis {
  /**
   * A row of the table. The contribution is in years.
   *
   * @param fromYear the year of the baseline that is compared with: the {@linkplain
   *     Projection#lastOrdinaryYear last ordinary one} for {@code change}, and {@code year} itself
   *     for a scenario
   */
  public record Row(
      String population,
      Sex sex,
      String comparison,
      int year,
      String cause,
      double contribution,
      int fromYear) {
    /** Makes a row that compares within one year. */
    public Row(
        String population,
        Sex sex,
        String comparison,
        int year,
        String cause,
        double contribution) {
      this(population, sex, comparison, year, cause, contribution, year);
    }
  }

  public Drivers() {}

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }

  @Override
  public Findings analyse(Projection projection) {
    List<Row> rows = new ArrayList<>();
    for (Outlook outlook : projection.outlooks()) {
      int year = outlook.years().last();
      int from = outlook.isBaseline() ? projection.lastOrdinaryYear(outlook.stratum()) : year;
      if (year > outlook.observedYears().last()
          && !(outlook.isBaseline() && Double.isNaN(outlook.lifeTable(from).expectancy(0)))) {
        Comparison comparison = Comparison.projected(projection, outlook, year);
        for (int cause = 0; cause < outlook.axes().causeCount(); cause++) {
          rows.add(
              new Row(
                  outlook.stratum().population(),
                  outlook.stratum().sex(),
                  comparison.name(),
                  year,
                  outlook.axes().causes().get(cause),
                  comparison.contributions().of(cause),
                  from));
        }
      }
    }
    return rows.isEmpty() ? Findings.NONE : Findings.of(Table.of("drivers", Row.class, rows));
  }
}

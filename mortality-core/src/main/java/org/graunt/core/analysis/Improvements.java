package org.graunt.core.analysis;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.Analysis;
import org.graunt.core.Outlook;
import org.graunt.core.Projection;

/**
 * The yearly improvements of all causes together, from {@linkplain Outlook#smoothRates fitted and
 * central projected rates}. The baseline has all years from the second, and a scenario the
 * projected ones.
 */
public final class Improvements implements Analysis {
  /**
   * A row of {@code improvement}.
   *
   * @param improvement 1 − q(t)/q(t − 1), where q = 1 − e^−m
   * @param logImprovement log m(t − 1) − log m(t)
   */
  public record Row(
      String population,
      Sex sex,
      String scenario,
      int year,
      AgeBand age,
      double improvement,
      double logImprovement) {}

  /** Makes the analysis, which has no options. */
  public Improvements() {}

  @Override
  public void check(Projection observed) {
    if (observed.pipeline().horizon() == 0) {
      throw new BadInputException(
          "improvements come from a fitted model, and the horizon is 0.",
          "Set a horizon, or remove improvement.");
    }
  }

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }

  @Override
  public Findings analyse(Projection projection) {
    List<Row> rows = new ArrayList<>();
    List<Rates> smooth = List.of();
    for (Outlook outlook : projection.outlooks()) {
      int observed = outlook.observedYears().size();
      smooth = outlook.isBaseline() ? outlook.smoothRates() : smooth;
      for (int t = outlook.isBaseline() ? 1 : observed; t < smooth.size(); t++) {
        int year = outlook.years().first() + t;
        rows.addAll(
            rows(
                outlook,
                t > observed ? outlook.rates(year - 1) : smooth.get(t - 1),
                t < observed ? smooth.get(t) : outlook.rates(year)));
      }
    }
    return Findings.of(Table.of("improvement", Row.class, rows));
  }

  private static List<Row> rows(Outlook outlook, Rates before, Rates now) {
    List<Row> rows = new ArrayList<>();
    for (int band = 0; band < now.axes().ageCount(); band++) {
      double earlier = before.total(band);
      double later = now.total(band);
      rows.add(
          new Row(
              outlook.stratum().population(),
              outlook.stratum().sex(),
              outlook.scenario(),
              now.year(),
              now.axes().ages().get(band),
              earlier > 0 ? 1 - Math.expm1(-later) / Math.expm1(-earlier) : Double.NaN,
              earlier > 0 && later > 0 ? Math.log(earlier / later) : Double.NaN));
    }
    return rows;
  }
}

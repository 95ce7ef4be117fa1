package org.graunt.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.Analysis;
import org.graunt.core.Outlook;
import org.graunt.core.Projection;
import org.graunt.core.internal.decomposition.Contributions;
import org.graunt.core.lifetable.PeriodTable;

/**
 * Writes the table {@code decomposition}: what each age and cause adds to a difference in period
 * life expectancy at the first age. It compares each projected year with the {@linkplain
 * Projection#lastOrdinaryYear last ordinary one} ({@code change}), each scenario with the baseline,
 * and any observed years that are asked for. The method is Arriaga's, averaged over both
 * directions.
 */
public final class Decomposition implements Analysis {
  /** A row of the table. The contribution is in years. */
  public record Row(
      String population,
      Sex sex,
      String comparison,
      int year,
      AgeBand age,
      String cause,
      double contribution) {}

  /** Two sets of observed years, each of which stands for its mean rates. */
  private record Pair(String name, Span from, Span to) {}

  private final List<Pair> pairs;

  private Decomposition(List<Pair> pairs) {
    this.pairs = pairs;
  }

  /** Decomposes the projection, or the change over all observed years if nothing is projected. */
  public static Decomposition standard() {
    return new Decomposition(List.of());
  }

  /** Adds the change from the first to the last of some observed years. */
  public Decomposition over(Span period) {
    return with(
        new Pair(
            period.toString(),
            new Span(period.first(), period.first()),
            new Span(period.last(), period.last())));
  }

  /** Adds the change from the mean rates of some observed years to those of others. */
  public Decomposition between(Span from, Span to) {
    return with(new Pair(from + " to " + to, from, to));
  }

  private Decomposition with(Pair pair) {
    return new Decomposition(Stream.concat(pairs.stream(), Stream.of(pair)).toList());
  }

  @Override
  public void check(Projection observed) {
    try {
      for (Outlook outlook : observed.outlooks()) {
        observedComparisons(outlook, observed.pipeline().horizon());
        if (observed.pipeline().horizon() > 0) {
          PeriodTable last = outlook.lifeTable(outlook.observedYears().last());
          Contributions.between(last, last);
        }
      }
    } catch (BadInputException e) {
      throw e.at("decompose");
    }
  }

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }

  @Override
  public Findings analyse(Projection projection) {
    List<Comparison> comparisons = new ArrayList<>();
    for (Outlook outlook : projection.outlooks()) {
      if (outlook.isBaseline()) {
        comparisons.addAll(observedComparisons(outlook, projection.pipeline().horizon()));
      }
      for (int year = outlook.observedYears().last() + 1; year <= outlook.years().last(); year++) {
        comparisons.add(Comparison.projected(projection, outlook, year));
      }
    }
    return Findings.of(
        Table.lazy(
            "decomposition", Row.class, () -> comparisons.stream().flatMap(Decomposition::rows)));
  }

  private List<Comparison> observedComparisons(Outlook outlook, int horizon) {
    List<Pair> wanted =
        pairs.isEmpty() && horizon == 0 ? over(outlook.observedYears()).pairs : pairs;
    return wanted.stream()
        .map(
            pair ->
                new Comparison(
                    outlook,
                    pair.name,
                    pair.to.last(),
                    Contributions.between(mean(outlook, pair.from), mean(outlook, pair.to))))
        .toList();
  }

  private static PeriodTable mean(Outlook outlook, Span years) {
    Span observed = outlook.observedYears();
    if (!observed.contains(years.first()) || !observed.contains(years.last())) {
      throw new BadInputException(
          years + " is not among the observed years of " + outlook.stratum() + ".",
          "Choose years in " + observed + ".");
    }
    Rates mean =
        Rates.of(
            years.last(),
            outlook.axes(),
            (cause, age) ->
                years.stream().mapToDouble(year -> outlook.rates(year).rate(cause, age)).sum()
                    / years.size());
    return outlook.lifeTable(years.last()).withRates(mean);
  }

  private static Stream<Row> rows(Comparison comparison) {
    Stratum stratum = comparison.outlook().stratum();
    Axes axes = comparison.outlook().axes();
    List<Row> rows = new ArrayList<>();
    for (int age = 0; age < axes.ageCount(); age++) {
      for (int cause = 0; cause < axes.causeCount(); cause++) {
        rows.add(
            new Row(
                stratum.population(),
                stratum.sex(),
                comparison.name(),
                comparison.year(),
                axes.ages().get(age),
                axes.causes().get(cause),
                comparison.contributions().of(cause, age)));
      }
    }
    return rows.stream();
  }
}

package org.graunt.core.valuation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.LifeTable;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.Analysis;
import org.graunt.core.Outlook;
import org.graunt.core.PathObserver;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.core.internal.decomposition.Contributions;
import org.graunt.core.internal.lifetable.BlockLifeTable;
import org.graunt.core.lifetable.PeriodTable;

/**
 * Ranks each stratum's baseline paths by period life expectancy, replays the one at a quantile, and
 * explains its distance from the central path by cause and age, in the table {@code worst-path}. A
 * {@link Valuation} adds rows of the same kind for its own loss.
 */
public final class WorstPath implements Analysis {
  /**
   * A row of {@code worst-path}. The contributions of one path add up to its measure less the
   * central path's.
   *
   * @param measure {@code life-expectancy}, in years, or {@code portfolio}, in money
   * @param year the year of the life table, or of the valuation
   * @param path the number for {@link Outlook#path}
   */
  public record Contribution(
      String population,
      Sex sex,
      String measure,
      int year,
      double quantile,
      int path,
      AgeBand age,
      String cause,
      double contribution) {}

  /** A path that was picked, and why. */
  record Pick(Stratum stratum, String measure, int year, double quantile, int path) {
    Table<Contribution> table(Axes axes, ToDoubleBiFunction<Integer, Integer> byCauseAndAge) {
      List<Contribution> rows = new ArrayList<>();
      for (int age = 0; age < axes.ageCount(); age++) {
        for (int cause = 0; cause < axes.causeCount(); cause++) {
          rows.add(
              new Contribution(
                  stratum.population(),
                  stratum.sex(),
                  measure,
                  year,
                  quantile,
                  path,
                  axes.ages().get(age),
                  axes.causes().get(cause),
                  byCauseAndAge.applyAsDouble(cause, age)));
        }
      }
      return Table.of("worst-path", Contribution.class, rows);
    }
  }

  private final List<Double> quantiles;
  private final OptionalInt year;
  private final OptionalInt age;

  private WorstPath(List<Double> quantiles, OptionalInt year, OptionalInt age) {
    this.quantiles = quantiles;
    this.year = year;
    this.age = age;
  }

  /** Picks the paths at some quantiles: 0.005 has the shortest lives, and 0.995 the longest. */
  public static WorstPath at(double... quantiles) {
    if (quantiles.length == 0) {
      throw new BadInputException("no quantile is given.", "Give one, such as 0.005.");
    }
    DoubleStream.of(quantiles).forEach(WorstPath::requireQuantile);
    return new WorstPath(
        DoubleStream.of(quantiles).distinct().boxed().toList(),
        OptionalInt.empty(),
        OptionalInt.empty());
  }

  static void requireQuantile(double share) {
    if (!(share > 0 && share < 1)) {
      throw new BadInputException(
          "quantile cannot be " + share + ".", "Choose a share between 0 and 1, such as 0.995.");
    }
  }

  /** Sets the year whose life expectancy ranks the paths, by default the last projected one. */
  public WorstPath year(int calendarYear) {
    return new WorstPath(quantiles, OptionalInt.of(calendarYear), age);
  }

  /** Sets the exact age of that life expectancy, by default the first. */
  public WorstPath age(int exactAge) {
    return new WorstPath(quantiles, year, OptionalInt.of(exactAge));
  }

  @Override
  public void check(Projection observed) {
    Pipeline pipeline = observed.pipeline();
    try {
      if (pipeline.horizon() == 0 || pipeline.paths() == 0) {
        throw new BadInputException(
            "no path is simulated.", "Set horizon and paths above 0, or remove worstPath.");
      }
      for (Outlook outlook : observed.outlooks()) {
        int last = outlook.observedYears().last();
        Span projected = new Span(last + 1, last + pipeline.horizon());
        if (!projected.contains(year.orElse(projected.last()))) {
          throw new BadInputException(
              "the year " + year.getAsInt() + " is not projected.",
              "Choose a year in " + projected + ".");
        }
        // This refuses an age at which no band starts.
        age.ifPresent(exact -> outlook.lifeExpectancy(last, exact));
      }
    } catch (BadInputException e) {
      throw e.at("worstPath");
    }
  }

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }

  @Override
  public Findings analyse(Projection projection) {
    check(projection);
    Map<Stratum, PathValues> expectancies = expectancies(projection);
    List<Findings> found = new ArrayList<>();
    expectancies.forEach(
        (stratum, values) -> {
          for (double quantile : quantiles) {
            found.add(
                Findings.of(explain(projection.of(stratum), quantile, values.pathAt(quantile)))
                    .warn(values.thinness(quantile, "paths")));
          }
        });
    return Findings.join(found);
  }

  private Map<Stratum, PathValues> expectancies(Projection projection) {
    Pipeline pipeline = projection.pipeline();
    Map<Stratum, PathValues> all = new LinkedHashMap<>();
    for (Observations data : projection.experience().strata()) {
      all.put(data.stratum(), new PathValues(new double[pipeline.paths()]));
    }
    projection.replay(
        new PathObserver() {
          @Override
          public boolean wants(Stratum stratum, String scenario) {
            return scenario.equals(Scenario.BASELINE);
          }

          @Override
          public Year year(Stratum stratum, String scenario, int current) {
            Outlook outlook = projection.of(stratum);
            return current == yearOf(outlook)
                ? keep(outlook, pipeline.lifeTable(), Objects.requireNonNull(all.get(stratum)))
                : (firstPath, count, rates) -> {};
          }
        });
    return all;
  }

  private PathObserver.Year keep(Outlook outlook, LifeTable method, PathValues expectancies) {
    return (firstPath, count, rates) -> {
      BlockLifeTable table =
          new BlockLifeTable(
              method, outlook.stratum().sex(), outlook.axes().ages(), rates[0].length);
      table.compute(rates);
      System.arraycopy(
          table.expectancy(bandOf(outlook)), 0, expectancies.values(), firstPath, count);
    };
  }

  private Table<Contribution> explain(Outlook outlook, double quantile, int number) {
    int ranked = yearOf(outlook);
    int skipped = bandOf(outlook);
    Axes older =
        outlook.axes().withAges(outlook.axes().ages().subList(skipped, outlook.axes().ageCount()));
    Function<Rates, PeriodTable> table =
        rates ->
            outlook
                .lifeTable(ranked)
                .withRates(Rates.of(ranked, older, (cause, at) -> rates.rate(cause, skipped + at)));
    Rates path = outlook.path(number).get(ranked - outlook.observedYears().last() - 1);
    Contributions contributions =
        Contributions.between(table.apply(outlook.rates(ranked)), table.apply(path));
    return new Pick(outlook.stratum(), "life-expectancy", ranked, quantile, number)
        .table(older, contributions::of);
  }

  private int yearOf(Outlook outlook) {
    return year.orElse(outlook.years().last());
  }

  private int bandOf(Outlook outlook) {
    return age.isPresent() ? outlook.axes().bandOf(age.getAsInt()) : 0;
  }
}

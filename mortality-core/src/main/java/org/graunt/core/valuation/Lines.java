package org.graunt.core.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.Estimate;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.internal.pricing.Contract;
import org.graunt.core.internal.pricing.Future;
import org.graunt.core.internal.pricing.Pool;
import org.graunt.core.internal.pricing.Pricer;
import org.graunt.core.internal.pricing.RunOff;

/** The rows of {@code valuation} and {@code reserves}: one for each policy, or each cohort. */
final class Lines {
  private static final int MOST_POLICIES_LISTED = 100_000;

  /** Each value waits for selection in 4 bytes, and is worked out in 8. */
  private static final long MOST_SIMULATED_VALUES = 25_000_000;

  /** The simulation itself keeps more rows than this on each path. */
  private static final int ALWAYS_SIMULATED = 200;

  /** The value of some benefits, and their reserve. */
  private record Worth(Estimate benefits, Estimate reserve) {}

  /** A row's name, and what it holds: some number of units of the same worth. */
  private record Line(String name, double units, Worth worth) {}

  private final Holdings holdings;
  private final Prices prices;
  private final boolean byPolicy;
  private final boolean bounded;
  private final List<Pool> simulated = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Lines(Holdings holdings, Prices prices, int paths, Valuation.Detail detail) {
    this.holdings = holdings;
    this.prices = prices;
    int policies = holdings.policies().size();
    boolean tooMany = detail == Valuation.Detail.AUTO && policies > MOST_POLICIES_LISTED;
    this.byPolicy = detail != Valuation.Detail.COHORT && !tooMany;
    if (tooMany) {
      warnings.add(
          "The %s policies are listed by cohort. Set portfolio.detail to policy for a row each."
              .formatted(policies));
    }
    this.bounded = paths > 0 && affordsBounds(paths);
    if (bounded && byPolicy) {
      Pricer pricer = new Pricer(prices.best());
      for (Contract contract : holdings.contracts()) {
        simulated.add(new Pool(holdings.grid(), false).add(pricer.load(contract), 1));
      }
    } else if (bounded) {
      simulated.addAll(prices.pools().values());
    }
  }

  private boolean affordsBounds(int paths) {
    int distinct = byPolicy ? holdings.contracts().size() : prices.pools().size();
    long most = Math.max(ALWAYS_SIMULATED, MOST_SIMULATED_VALUES / paths);
    if (distinct > most) {
      warnings.add(
          "The portfolio has %s distinct %s, and %s paths allow bounds for %s, so only the totals have them. %s"
              .formatted(
                  distinct,
                  byPolicy ? "contracts" : "cohorts and books",
                  paths,
                  most,
                  byPolicy
                      ? "Set portfolio.detail to cohort for bounds by age."
                      : "Reduce paths."));
    }
    return distinct <= most;
  }

  List<String> warnings() {
    return warnings;
  }

  /** Enters a scenario's accounts, and returns its tables for when the paths have been played. */
  Supplier<Findings> enter(Scene scene, Books books) {
    List<Supplier<Worth>> pending = simulated.stream().map(pool -> enter(scene, pool)).toList();
    RunOff.Row benefits = scene.runOff().values(prices.all(Pool::benefits));
    return () -> {
      List<Worth> worths = pending.stream().map(Supplier::get).toList();
      Worth total =
          new Worth(
              new PathValues(benefits.values()).around(benefits.central(), scene.level()),
              books.total().around(books.central(), scene.level()));
      int number = scene.number();
      Future centre = scene.centre();
      return tables(
          scene.name(),
          () ->
              Stream.concat(
                  byPolicy ? policies(number, worths) : cohorts(centre, worths),
                  Stream.of(new Line(Axes.ALL, 1, total))));
    };
  }

  private static Supplier<Worth> enter(Scene scene, Pool pool) {
    RunOff.Row benefits = scene.runOff().bounds(pool.benefits());
    Optional<RunOff.Row> reserve =
        pool.hasPremiums() ? Optional.of(scene.runOff().bounds(pool.reserve())) : Optional.empty();
    return () -> {
      Estimate value = benefits.around(scene.tails());
      return new Worth(value, reserve.map(row -> row.around(scene.tails())).orElse(value));
    };
  }

  private Stream<Line> policies(int scenario, List<Worth> worths) {
    return IntStream.range(0, holdings.policies().size())
        .mapToObj(
            position -> {
              Policy policy = holdings.policies().get(position);
              int contract = holdings.contractOf(position);
              Pricer.Price price = prices.of(scenario, contract);
              return new Line(
                  policy.name(),
                  policy.units(),
                  bounded ? worths.get(contract) : unbounded(price.benefits(), price.reserve()));
            });
  }

  private Stream<Line> cohorts(Future centre, List<Worth> worths) {
    List<Line> lines = new ArrayList<>();
    prices
        .pools()
        .forEach(
            (place, pool) -> {
              Worth worth =
                  bounded
                      ? worths.get(lines.size())
                      : unbounded(centre.value(pool.benefits()), centre.value(pool.reserve()));
              lines.add(new Line(place.toString(), 1, worth));
            });
    return lines.stream();
  }

  private static Worth unbounded(double benefits, double reserve) {
    return new Worth(Estimate.of(benefits), Estimate.of(reserve));
  }

  /** The rows are made as they are read. */
  private static Findings tables(String scenario, Supplier<Stream<Line>> lines) {
    return Findings.of(
        Table.lazy(
            "valuation", Valuation.Value.class, () -> lines.get().map(it -> value(scenario, it))),
        Table.lazy(
            "reserves",
            Valuation.Reserve.class,
            () -> lines.get().map(it -> reserve(scenario, it))));
  }

  private static Valuation.Value value(String scenario, Line line) {
    Estimate unit = line.worth.benefits;
    return new Valuation.Value(
        scenario,
        line.name,
        line.units * unit.value(),
        line.units * unit.lower(),
        line.units * unit.upper());
  }

  private static Valuation.Reserve reserve(String scenario, Line line) {
    Estimate unit = line.worth.reserve;
    double benefits = line.worth.benefits.value();
    return new Valuation.Reserve(
        scenario,
        line.name,
        line.units * benefits,
        line.units * (benefits - unit.value()),
        line.units * unit.value(),
        line.units * unit.lower(),
        line.units * unit.upper());
  }
}

package org.graunt.core.valuation;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.Estimate;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.internal.pricing.Account;
import org.graunt.core.internal.pricing.Pool;
import org.graunt.core.internal.pricing.RunOff;

/** The rows of {@code cash-flows}: each calendar year's benefits by book, and its premiums. */
final class YearlyFlows {
  private static final String PREMIUMS = "premiums";

  private record Flow(int year, String book, Account account) {}

  private final List<Flow> flows = new ArrayList<>();

  YearlyFlows(Holdings holdings, Prices prices) {
    IntSummaryStatistics starts =
        holdings.cohorts().sources().stream()
            .mapToInt(Cohorts.Source::firstYear)
            .summaryStatistics();
    boolean hasPremiums = prices.pools().values().stream().anyMatch(Pool::hasPremiums);
    for (int year :
        IntStream.range(starts.getMin(), starts.getMax() + holdings.grid().years()).toArray()) {
      for (Book book : Book.values()) {
        flows.add(new Flow(year, book.toString(), prices.book(book, pool -> pool.paidIn(year))));
      }
      flows.add(new Flow(year, Axes.ALL, prices.all(pool -> pool.paidIn(year))));
      if (hasPremiums) {
        flows.add(new Flow(year, PREMIUMS, prices.all(pool -> pool.receivedIn(year))));
      }
    }
  }

  /** Enters a scenario's accounts, and returns its table for when the paths have been played. */
  Supplier<Findings> enter(Scene scene) {
    List<RunOff.Row> paths = flows.stream().map(it -> scene.runOff().bounds(it.account)).toList();
    return () -> {
      List<Valuation.CashFlow> rows = new ArrayList<>();
      for (Flow flow : flows) {
        Estimate amount = paths.get(rows.size()).around(scene.tails());
        rows.add(
            new Valuation.CashFlow(
                scene.name(),
                flow.year,
                flow.book,
                amount.value(),
                amount.lower(),
                amount.upper()));
      }
      return Findings.of(Table.of("cash-flows", Valuation.CashFlow.class, rows));
    };
  }
}

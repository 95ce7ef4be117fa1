package org.graunt.core.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graunt.api.AgeBand;
import org.graunt.api.Rates;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.jspecify.annotations.Nullable;

/** One year by single ages: the data's own bands, ungrouped, and then the law's tail. */
final class ClosedYear implements Closure.Closed {
  private final Stratum stratum;
  private final OldAges old;
  private final Ungrouping ungrouping;
  private final Optional<Tail> tail;
  private final BandRates bands;
  private final Rates rates;

  /** Observed years and runs without paths never need it. */
  private @Nullable PathTail pathTail;

  ClosedYear(
      Stratum stratum, BandRates bands, OldAges old, Ungrouping ungrouping, Optional<Tail> tail) {
    this.stratum = stratum;
    this.old = old;
    this.ungrouping = ungrouping;
    this.tail = tail;
    this.bands = bands;
    int first = bands.age(0).first();
    int kept = old.from() - first;
    this.rates =
        Rates.of(
            bands.rates().year(),
            bands.rates().axes().withAges(AgeBand.singles(first, old.lastAge())),
            (cause, age) ->
                age < kept ? ungrouping.rate(cause, age) : rate(tail, cause, age - kept));
  }

  private static double rate(Optional<Tail> tail, int cause, int step) {
    return tail.isEmpty()
        ? Double.NaN
        : tail.get().totals()[step] * tail.get().shares()[step][cause];
  }

  Optional<Tail> tail() {
    return tail;
  }

  Span fittedAges() {
    return old.fittedAges();
  }

  @Override
  public Rates rates() {
    return rates;
  }

  @Override
  public int from() {
    return old.from();
  }

  @Override
  public void apply(RateBlock paths, RateBlock closed) {
    ungrouping.apply(paths, closed);
    pathTail().apply(paths, closed);
  }

  private synchronized PathTail pathTail() {
    if (pathTail == null) {
      pathTail =
          new PathTail(
              tail.orElseThrow(() -> new IllegalStateException(rates + " are missing at old ages")),
              bands,
              old);
    }
    return pathTail;
  }

  @Override
  public Findings findings() {
    List<String> warnings = new ArrayList<>(old.warnings());
    warnings.addAll(ungrouping.warnings());
    if (tail.isEmpty()) {
      warnings.add("the old ages have no rates to fit a law to, so they are left empty.");
      return new Findings(List.of(), warnings);
    }
    Tail fitted = tail.get();
    warnings.addAll(fitted.warnings());
    Map<String, Double> law = new TreeMap<>(fitted.fit().statistics());
    law.put("from", (double) old.from());
    fitted.join().ifPresent(join -> law.put("step", join.step(fitted.fit().curve())));
    List<ClosureStatistic> rows = new ArrayList<>();
    addRows(fitted.fit().curve().law().name(), law, rows);
    addRows(fitted.method().label(), new TreeMap<>(fitted.split().statistics()), rows);
    return new Findings(List.of(Table.of("closure", ClosureStatistic.class, rows)), warnings);
  }

  private void addRows(String method, Map<String, Double> values, List<ClosureStatistic> rows) {
    String ages = old.fittedAges().toString();
    String sex = stratum.sex().toString();
    values.forEach(
        (name, value) ->
            rows.add(
                new ClosureStatistic(
                    stratum.population(), sex, rates.year(), method, ages, name, value)));
  }
}

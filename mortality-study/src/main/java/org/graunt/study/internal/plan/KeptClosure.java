package org.graunt.study.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.spi.Closure;

/**
 * A closure that keeps the years it has closed, for runs of one fit that differ in little but their
 * scenarios. Such runs show it a stratum in two forms only: as read, and as treated.
 */
final class KeptClosure implements Closure {
  /** Scenarios on net rates bring new years without end. */
  private static final int MOST_YEARS = 2000;

  private final Closure closure;
  private final Experience source;
  private final Map<List<Object>, Closed> kept = new ConcurrentHashMap<>();

  KeptClosure(Closure closure, Experience source) {
    this.closure = closure;
    this.source = source;
  }

  @Override
  public Closed close(Rates rates, Observations data) {
    List<Object> key = List.of(data.stratum(), source.strata().contains(data), rates);
    Closed known = kept.get(key);
    if (known != null) {
      return known;
    }
    if (kept.size() >= MOST_YEARS) {
      kept.clear();
    }
    Closed closed = closure.close(rates, data);
    kept.put(key, closed);
    return closed;
  }
}

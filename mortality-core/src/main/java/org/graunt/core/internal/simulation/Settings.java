package org.graunt.core.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.LifeTable;
import org.graunt.api.spi.Scenario;

/**
 * All that a pipeline was told, apart from its model and analyses.
 *
 * @param scenarios the steps of each scenario, the baseline first
 */
public record Settings(
    Optional<Forecaster> forecaster,
    boolean observedJumpOff,
    int horizon,
    int paths,
    long seed,
    double level,
    boolean centralMean,
    Optional<Closure> closure,
    LifeTable lifeTable,
    Map<String, List<Scenario>> scenarios,
    int threads) {
  /** Returns the projected years of a stratum. The horizon must not be 0. */
  Span projectedYears(Observations data) {
    return new Span(data.years().last() + 1, data.years().last() + horizon);
  }
}

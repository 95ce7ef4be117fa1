package org.graunt.improvement.internal.dutch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;

/**
 * K is a random walk with drift and κ is AR(1), and the errors of a population's indices are
 * jointly normal. Each population is estimated alone, as its own actuaries would. All make the
 * errors of their K from the same draws, so that they share the common trend's future.
 *
 * @param constant whether κ has one
 */
@Stored("li-lee-ag-errors")
public record JointErrors(boolean constant) implements Forecaster {
  static final String TREND = "K";
  static final String DEPARTURE = "kappa";

  @Override
  public Dynamics calibrate(List<Index> indices) {
    Map<String, List<Equation>> populations = new LinkedHashMap<>();
    for (String name : List.of(TREND, DEPARTURE)) {
      for (Index index : indices) {
        if (index.name().equals(name)) {
          boolean isTrend = name.equals(TREND);
          populations
              .computeIfAbsent(index.scope().population(), key -> new ArrayList<>())
              .add(new Equation(index, isTrend, isTrend || constant));
        }
      }
    }
    List<JointEstimate> estimates = populations.values().stream().map(JointEstimate::new).toList();
    return new Autoregressions(indices, estimates);
  }
}

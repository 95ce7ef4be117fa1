package org.graunt.core.forecast;

import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Index;
import org.graunt.core.internal.series.ArimaEstimate;

/**
 * The options of an {@link Arima}, and its estimation.
 *
 * @param order p, d and q, or nothing if they are to be chosen
 */
@Stored("arima")
record StoredArima(List<Integer> order, boolean driftUncertainty, List<Integer> interventions)
    implements Arima {
  private static final int MOST_TERMS = 5;
  private static final int MOST_DIFFERENCES = 2;

  StoredArima {
    order = List.copyOf(order);
    interventions = List.copyOf(new TreeSet<>(interventions));
    if (!order.isEmpty()
        && (order.get(1) > MOST_DIFFERENCES
            || order.stream().anyMatch(n -> n < 0 || n > MOST_TERMS))) {
      throw new BadInputException(
          "the order cannot be " + order + ".",
          "In [p, d, q], choose p and q from 0 to %s and d from 0 to %s."
              .formatted(MOST_TERMS, MOST_DIFFERENCES));
    }
  }

  @Override
  public Arima driftUncertainty(boolean drawn) {
    return new StoredArima(order, drawn, interventions);
  }

  @Override
  public Arima interventions(Collection<Integer> years) {
    return new StoredArima(order, driftUncertainty, List.copyOf(years));
  }

  @Override
  public void check(Experience experience) {
    new Interventions(interventions)
        .requireYears(experience, simplest().fewestValues(), simplest().toString());
  }

  @Override
  public Dynamics calibrate(List<Index> indices) {
    return JointDynamics.of(indices, new Interventions(interventions), this::course);
  }

  /** Returns the given order, or the first of those to choose from. */
  private ArimaEstimate.Order simplest() {
    return order.isEmpty()
        ? new ArimaEstimate.Order(0, 1, 0)
        : new ArimaEstimate.Order(order.get(0), order.get(1), order.get(2));
  }

  private Course course(Index index, double[] values) {
    if (ArimaEstimate.known(values) < simplest().fewestValues()) {
      return StoredRandomWalk.inPlaceOf(simplest().toString(), index, values, driftUncertainty);
    }
    ArimaEstimate fit =
        order.isEmpty()
            ? ArimaEstimate.chosen(values, simplest().d())
            : ArimaEstimate.of(values, simplest());
    Course course =
        Course.of(index, driftUncertainty ? fit.end() : fit.endKnowingConstant(), fit.sigma());
    if (fit.order().hasConstant()) {
      course =
          course.with(fit.order().d() == 0 ? "mean" : "drift", fit.constant(), fit.constantError());
    }
    for (int lag = 1; lag <= fit.order().p(); lag++) {
      course = course.with("ar_" + lag, fit.ar()[lag - 1], Double.NaN);
    }
    for (int lag = 1; lag <= fit.order().q(); lag++) {
      course = course.with("ma_" + lag, fit.ma()[lag - 1], Double.NaN);
    }
    course = course.with("volatility", fit.sigma(), Double.NaN);
    return fit.converged()
        ? course
        : course.warning(
            "The %s of %s did not converge. Choose a lower order.".formatted(fit.order(), index));
  }
}

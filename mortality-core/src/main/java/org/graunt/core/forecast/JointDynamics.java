package org.graunt.core.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.numerics.matrix.CorrelatedShocks;

/** Indices that each follow their own course, with shocks correlated as their residuals were. */
record JointDynamics(
    List<Course> courses, List<Innovations> futures, CorrelatedShocks noise, List<String> warnings)
    implements Forecaster.Dynamics {

  /** Estimates each index from its values outside the years of interventions. */
  static JointDynamics of(
      List<Index> indices,
      Interventions interventions,
      BiFunction<Index, double[], Course> estimate) {
    List<Course> courses =
        indices.stream()
            .map(index -> estimate.apply(index, interventions.removeFrom(index)))
            .toList();
    int years = indices.stream().mapToInt(index -> index.years().size()).max().orElse(0);
    double[][] directions =
        courses.stream().map(course -> course.direction(years)).toArray(double[][]::new);
    return new JointDynamics(
        courses,
        courses.stream().map(Innovations::new).toList(),
        CorrelatedShocks.of(directions),
        interventions.idle(indices));
  }

  JointDynamics warning(List<String> more) {
    return new JointDynamics(
        courses, futures, noise, Stream.concat(warnings.stream(), more.stream()).toList());
  }

  @Override
  public Forecaster.Walk start(int paths, Forecaster.Shocks shocks) {
    List<Innovations.Block> blocks =
        futures.stream().map(future -> future.new Block(paths)).toList();
    return values -> {
      for (double[] row : values) {
        Arrays.fill(row, 0);
      }
      noise.addTo(values, shocks::fill);
      for (int i = 0; i < values.length; i++) {
        blocks.get(i).advance(values[i]);
      }
    };
  }

  @Override
  public Findings findings() {
    List<Rows.Parameter> parameters =
        courses.stream().flatMap(course -> course.parameters().stream()).toList();
    return Findings.of(Rows.Parameter.table(parameters))
        .and(ShockCorrelations.of(courses, noise))
        .warn(warnings)
        .warn(courses.stream().flatMap(course -> course.warnings().stream()).toList());
  }
}

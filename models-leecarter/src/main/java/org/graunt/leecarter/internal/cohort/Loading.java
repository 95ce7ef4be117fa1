package org.graunt.leecarter.internal.cohort;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;

/**
 * How strongly each age responds to a term.
 *
 * @param shape gives the loadings from the middle ages of the bands
 * @param isFree whether they are estimated, with the shape as their start
 */
public record Loading(UnaryOperator<double[]> shape, boolean isFree) {
  /** The age less the mean age. */
  public static final Loading LINEAR = new Loading(Loading::centred, false);

  /** Returns values less their mean. */
  public static double[] centred(double[] values) {
    double mean = DoubleStream.of(values).average().orElseThrow();
    return DoubleStream.of(values).map(value -> value - mean).toArray();
  }

  /** Returns the loading of each band; a free loading starts at 1. */
  double[] on(Axes axes) {
    double[] loadings = shape.apply(AgeSpans.of(axes).middles());
    for (int age = 0; age < loadings.length; age++) {
      if (!Double.isFinite(loadings[age])) {
        throw new BadInputException(
            "a loading is " + loadings[age] + " at age " + axes.ages().get(age) + ".",
            "Give a function that is finite at every age of the data.");
      }
    }
    return loadings;
  }
}

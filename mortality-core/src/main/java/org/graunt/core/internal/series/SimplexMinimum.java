package org.graunt.core.internal.series;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** A local minimum of a function of a few variables, found by Nelder and Mead's method. */
public record SimplexMinimum(double[] point, double value, boolean converged) {
  private static final double TOLERANCE = 1e-9;
  private static final double NO_GAIN = 1e-4;
  private static final int MOST_ITERATIONS = 1000;
  private static final int MOST_SEARCHES = 5;

  /**
   * Searches from a start with steps of a given size. A simplex can collapse short of the minimum,
   * so the search is repeated until it gains nothing. The function should be on the scale of a log
   * likelihood.
   */
  public static SimplexMinimum of(
      ToDoubleFunction<double[]> function, double[] start, double step) {
    SimplexMinimum best =
        new SimplexMinimum(start, function.applyAsDouble(start), start.length == 0);
    for (int search = 0; search < MOST_SEARCHES && !best.converged; search++) {
      PointValuePair found =
          new SimplexOptimizer(new SimpleValueChecker(0, TOLERANCE, MOST_ITERATIONS))
              .optimize(
                  MaxEval.unlimited(),
                  new ObjectiveFunction(function::applyAsDouble),
                  GoalType.MINIMIZE,
                  new InitialGuess(best.point),
                  new NelderMeadSimplex(start.length, search == 0 ? step : step / 10));
      boolean settled = search > 0 && best.value - found.getValue() < NO_GAIN;
      best = new SimplexMinimum(found.getPoint(), found.getValue(), settled);
    }
    return best;
  }
}

package org.graunt.copula.internal;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.graunt.api.BadInputException;

/**
 * Solves a few equations whose values are dear, by Newton steps on a Jacobian that is found by
 * differences and then kept up by Broyden's rank-one updates. Unknowns and errors are logarithms.
 */
final class Broyden {
  private static final double TOLERANCE = 1e-9;

  /** What is accepted when no step helps any more, because the quadrature's own error is met. */
  private static final double NOISE = 1e-5;

  private static final double NUDGE = 1e-5;
  private static final double LONGEST_STEP = 1;
  private static final int MOST_HALVINGS = 12;
  private static final int MOST_STEPS = 300;

  private final UnaryOperator<double[]> equations;
  private final DMatrixRMaj jacobian;
  private double[] point;
  private double[] errors;

  private Broyden(UnaryOperator<double[]> equations, double[] start, double[][] jacobian) {
    this.equations = equations;
    this.jacobian = new DMatrixRMaj(jacobian);
    this.point = start;
    this.errors = equations.apply(start);
  }

  /**
   * Returns the point at which all equations are 0, or refuses if it finds none.
   *
   * @param roughJacobian at the start; it is replaced if it leads nowhere
   */
  static double[] root(
      UnaryOperator<double[]> equations, double[] start, double[][] roughJacobian) {
    Broyden search = new Broyden(equations, start, roughJacobian);
    for (int steps = 0; steps < MOST_STEPS && norm(search.errors) > TOLERANCE; steps++) {
      if (!search.step(0)) {
        search.differentiate();
        if (!search.step(MOST_HALVINGS)) {
          break;
        }
      }
    }
    if (!(norm(search.errors) <= NOISE)) {
      throw new BadInputException(
          "no net rates were found that give the observed crude rates.",
          "Choose a weaker dependence, set smooth to true, or merge sparse causes with data.causes.");
    }
    return search.point;
  }

  private void differentiate() {
    for (int column = 0; column < point.length; column++) {
      double[] nudged = point.clone();
      nudged[column] += NUDGE;
      double[] moved = equations.apply(nudged);
      for (int row = 0; row < point.length; row++) {
        jacobian.set(row, column, (moved[row] - errors[row]) / NUDGE);
      }
    }
  }

  /** Takes a Newton step, halved as often as is allowed, and returns whether the errors fell. */
  private boolean step(int halvings) {
    DMatrixRMaj move = new DMatrixRMaj(point.length, 1);
    if (MatrixFeatures_DDRM.hasUncountable(jacobian)
        || !CommonOps_DDRM.solve(jacobian, new DMatrixRMaj(errors), move)) {
      return false;
    }
    CommonOps_DDRM.scale(-Math.min(1, LONGEST_STEP / CommonOps_DDRM.elementMaxAbs(move)), move);
    for (int halved = 0; halved <= halvings; halved++) {
      double[] next = point.clone();
      Arrays.setAll(next, i -> next[i] + move.get(i));
      double[] nextErrors = equations.apply(next);
      if (norm(nextErrors) < norm(errors)) {
        learn(move, nextErrors);
        point = next;
        errors = nextErrors;
        return true;
      }
      CommonOps_DDRM.scale(0.5, move);
    }
    return false;
  }

  /** J += (Δf − J·Δx)·Δx′/|Δx|². */
  private void learn(DMatrixRMaj move, double[] nextErrors) {
    DMatrixRMaj surprise = new DMatrixRMaj(nextErrors);
    CommonOps_DDRM.subtractEquals(surprise, new DMatrixRMaj(errors));
    CommonOps_DDRM.multAdd(-1, jacobian, move, surprise);
    CommonOps_DDRM.multAddTransB(1 / CommonOps_DDRM.dot(move, move), surprise, move, jacobian);
  }

  private static double norm(double[] values) {
    return Math.sqrt(DoubleStream.of(values).map(value -> value * value).sum());
  }
}

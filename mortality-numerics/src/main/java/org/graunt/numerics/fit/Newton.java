package org.graunt.numerics.fit;

import java.util.Optional;
import org.graunt.numerics.matrix.Vectors;

/**
 * Newton's search for the minimum of a deviance. A step that does not help is halved, or with
 * Marquardt's damping is solved again on a heavier diagonal. {@link PenalisedFit} supplies the
 * steps of most models; use this class directly where the equations have a structure of their own.
 */
public final class Newton {
  /** A sum of the deviances of large counts is this uncertain from rounding alone. */
  private static final double ROUNDING = 1e-6;

  private static final int MOST_HALVINGS = 30;
  private static final double DAMPING_FACTOR = 8;

  /** Enough to keep directions that the data do not identify from being solved for. */
  static final double LEAST_DAMPING = 1e-9;

  /** A step this damped may be short although the minimum is far. */
  private static final double HEAVY_DAMPING = 1e-2;

  /** What is minimised. */
  public interface Problem {
    /** Returns the deviance, with any penalty. */
    double value(double[] point);

    /**
     * Returns Newton's step, or nothing if the curvature is not positive.
     *
     * @param damping the share by which to raise the diagonal of the curvature
     */
    Optional<Step> step(double[] point, double damping);

    /**
     * Returns a trial point, or a better or allowed one in its place. It may change its argument.
     */
    default double[] settle(double[] trial) {
      return trial;
    }

    /** Returns whether the search has gone so far astray that it should stop. */
    default boolean runsAway(double[] point) {
      return false;
    }
  }

  /**
   * A change of the point, with the fall in deviance that it promises: its product with the score.
   */
  public record Step(double[] change, double promised) {}

  /** Where the search ended. */
  public record Result(double[] point, boolean converged) {}

  private final Problem problem;
  private double[] point;
  private double value;

  private Newton(Problem problem, double[] start) {
    this.problem = problem;
    this.point = start;
    this.value = problem.value(start);
  }

  /**
   * Searches from a start, which is left as it is.
   *
   * @param tolerance a step that promises less than this is the last
   * @param damping 0 to halve steps, or else the damping of the first one
   */
  public static Result minimise(
      Problem problem, double[] start, double tolerance, int mostSteps, double damping) {
    return new Newton(problem, start).search(tolerance, mostSteps, damping);
  }

  private Result search(double tolerance, int mostSteps, double firstDamping) {
    boolean halving = firstDamping == 0;
    double damping = firstDamping;
    for (int steps = 0; steps < mostSteps && !problem.runsAway(point); steps++) {
      Optional<Step> step = problem.step(point, damping);
      double promised = step.map(Step::promised).orElse(Double.NaN);
      if (promised < tolerance && damping < HEAVY_DAMPING) {
        return new Result(moved(step.get(), 1), true);
      }
      if (step.isPresent() && descend(step.get(), halving ? MOST_HALVINGS : 1)) {
        damping = halving ? 0 : Math.max(LEAST_DAMPING, damping / DAMPING_FACTOR);
      } else if (halving) {
        // With huge counts the rounding of the deviance hides a gain that is already negligible.
        return new Result(point, promised < Math.sqrt(tolerance));
      } else {
        damping *= DAMPING_FACTOR;
      }
    }
    return new Result(point, false);
  }

  private boolean descend(Step step, int tries) {
    for (int halvings = 0; halvings < tries; halvings++) {
      double[] trial = moved(step, Math.scalb(1.0, -halvings));
      double reached = problem.value(trial);
      if (reached < value + (halvings == 0 ? ROUNDING : 0)) {
        point = trial;
        value = reached;
        return true;
      }
    }
    return false;
  }

  private double[] moved(Step step, double length) {
    double[] moved = point.clone();
    Vectors.addScaled(length, step.change, moved);
    return problem.settle(moved);
  }
}

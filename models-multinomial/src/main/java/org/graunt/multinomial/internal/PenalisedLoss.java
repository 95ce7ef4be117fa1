package org.graunt.multinomial.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.numerics.fit.Newton;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A loss plus the ridge penalties of a {@link Shrinkage}, with the Newton steps that its blocks
 * allow.
 */
final class PenalisedLoss implements Newton.Problem {
  private static final int MOST_STEPS = 100;

  /** A step this short, as a squared number of standard errors, ends the search. */
  private static final double TOLERANCE = 1e-9;

  /** The coefficients, the loss without the penalties, and the inverse information. */
  record Minimum(double[][] coefficients, double loss, BlockInverse inverse, boolean converged) {}

  private final Design design;
  private final Trials trials;
  private final double[][] penalties;
  private final double[][] valuesByTime;
  private final Loss loss;
  private @Nullable Point latest;
  private @Nullable BlockInverse inverse;

  PenalisedLoss(Design design, Shrinkage shrinkage, Loss loss) {
    this.design = design;
    this.trials = shrinkage.trials();
    this.penalties = shrinkage.penalties();
    this.loss = loss;
    this.valuesByTime =
        IntStream.rangeClosed(1, trials.data().years().size())
            .mapToObj(design::values)
            .toArray(double[][]::new);
  }

  /** The loss at some coefficients. */
  private record Point(
      double[][] coefficients, List<Loss.Expansion> expansions, double loss, double penalised) {}

  /** Returns the minimum of a quadratic loss, which is one step from anywhere. */
  Minimum solve() {
    Point origin = at(new double[trials.ageCount()][design.columns().size()]);
    BlockInverse exact = inverseInformation(origin);
    Point end = at(exact.solve(score(origin)));
    return new Minimum(end.coefficients, end.loss, exact, true);
  }

  Minimum searchFrom(double[][] start) {
    Newton.Result result = Newton.minimise(this, flat(start), TOLERANCE, MOST_STEPS, 0);
    Point end = at(result.point());
    return new Minimum(
        end.coefficients, end.loss, Objects.requireNonNull(inverse), result.converged());
  }

  @Override
  public double value(double[] point) {
    return at(point).penalised;
  }

  @Override
  public Optional<Newton.Step> step(double[] from, double damping) {
    Point point = at(from);
    inverse = inverseInformation(point);
    double[][] score = score(point);
    double[] change = flat(inverse.solve(score));
    return Optional.of(new Newton.Step(change, Vectors.dot(flat(score), change)));
  }

  private static double[] flat(double[][] byAge) {
    return Stream.of(byAge).flatMapToDouble(DoubleStream::of).toArray();
  }

  /** A step starts where the last value was taken, so that point is kept. */
  private Point at(double[] point) {
    int columns = design.columns().size();
    double[][] coefficients =
        Matrices.tabulate(trials.ageCount(), columns, (age, j) -> point[age * columns + j]);
    if (latest == null || !Arrays.deepEquals(latest.coefficients, coefficients)) {
      latest = at(coefficients);
    }
    return latest;
  }

  private Point at(double[][] coefficients) {
    List<Loss.Expansion> expansions =
        trials.all().stream()
            .map(
                trial ->
                    loss.expand(trial, design.predict(coefficients[trial.age()], values(trial))))
            .toList();
    double value = expansions.stream().mapToDouble(Loss.Expansion::value).sum();
    return new Point(
        coefficients,
        expansions,
        value,
        value - Vectors.dot(flat(priorScore(coefficients)), flat(coefficients)));
  }

  private double[] values(Trial trial) {
    return valuesByTime[trial.time() - 1];
  }

  private double[][] priorScore(double[][] coefficients) {
    double[][] score = new double[coefficients.length][coefficients[0].length];
    for (int age = 0; age < score.length; age++) {
      for (int j = 0; j < score[age].length; j++) {
        score[age][j] = -penalties[age][j] * coefficients[age][j];
      }
    }
    return score;
  }

  private double[][] score(Point point) {
    double[][] score = priorScore(point.coefficients);
    for (int i = 0; i < trials.all().size(); i++) {
      Trial trial = trials.all().get(i);
      addByColumn(point.expansions.get(i).score(), values(trial), score[trial.age()]);
    }
    return score;
  }

  /** sum += Xᵀ·byCause, where X has a row for each cause. */
  private void addByColumn(double[] byCause, double[] values, double[] sum) {
    for (int cause = 0; cause < byCause.length; cause++) {
      for (int j : design.columnsOf(cause)) {
        sum[j] += byCause[cause] * values[j];
      }
    }
  }

  private BlockInverse inverseInformation(Point point) {
    int size = design.columns().size();
    double[][][] blocks = new double[trials.ageCount()][size][size];
    for (int age = 0; age < blocks.length; age++) {
      for (int j = 0; j < size; j++) {
        blocks[age][j][j] = penalties[age][j];
      }
    }
    for (int i = 0; i < trials.all().size(); i++) {
      Trial trial = trials.all().get(i);
      addInformation(point.expansions.get(i), values(trial), blocks[trial.age()]);
    }
    return new BlockInverse(blocks, design.localCount(), trials.data().axes().ages());
  }

  /** block += Xᵀ·(diag(weights) − coupling·couplingᵀ)·X. */
  private void addInformation(Loss.Expansion expansion, double[] values, double[][] block) {
    for (int cause = 0; cause < expansion.weights().length; cause++) {
      for (int j : design.columnsOf(cause)) {
        for (int k : design.columnsOf(cause)) {
          block[j][k] += expansion.weights()[cause] * values[j] * values[k];
        }
      }
    }
    double[] coupled = new double[values.length];
    addByColumn(expansion.coupling(), values, coupled);
    for (int j = 0; j < coupled.length; j++) {
      if (coupled[j] != 0) {
        Kernels.addScaled(-coupled[j], coupled, block[j]);
      }
    }
  }
}

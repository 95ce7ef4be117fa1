package org.graunt.multinomial.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numerics.kernel.Kernels;

/** Minimises a loss plus the ridge penalties of a {@link Shrinkage}, with step halving. */
final class Newton {
  private static final int MOST_STEPS = 100;
  private static final int MOST_HALVINGS = 30;

  /** A step this short, as a squared number of standard errors, ends the search. */
  private static final double TOLERANCE = 1e-9;

  /** A sum of deviances of large counts is this uncertain from rounding alone. */
  private static final double ROUNDING = 1e-6;

  /** The coefficients, the loss without the penalties, and the inverse information. */
  record Minimum(double[][] coefficients, double loss, BlockInverse inverse, boolean converged) {}

  private final Design design;
  private final Trials trials;
  private final double[][] penalties;
  private final double[][] valuesByTime;
  private final Loss loss;

  Newton(Design design, Shrinkage shrinkage, Loss loss) {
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
    BlockInverse inverse = inverseInformation(origin);
    Point end = at(inverse.solve(score(origin)));
    return new Minimum(end.coefficients, end.loss, inverse, true);
  }

  Minimum searchFrom(double[][] start) {
    Point point = at(start);
    for (int steps = 1; ; steps++) {
      BlockInverse inverse = inverseInformation(point);
      double[][] score = score(point);
      double[][] step = inverse.solve(score);
      boolean converged = dot(score, step) < TOLERANCE;
      point = descend(point, step);
      if (converged || steps == MOST_STEPS) {
        return new Minimum(point.coefficients, point.loss, inverse, converged);
      }
    }
  }

  private Point descend(Point from, double[][] step) {
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double[][] moved = new double[step.length][step[0].length];
      for (int age = 0; age < step.length; age++) {
        for (int j = 0; j < step[age].length; j++) {
          moved[age][j] = from.coefficients[age][j] + Math.scalb(step[age][j], -halvings);
        }
      }
      Point next = at(moved);
      if (next.penalised <= from.penalised + ROUNDING * (1 + from.penalised)) {
        return next;
      }
    }
    return from;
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
        coefficients, expansions, value, value - dot(priorScore(coefficients), coefficients));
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

  private static double dot(double[][] first, double[][] second) {
    double sum = 0;
    for (int age = 0; age < first.length; age++) {
      for (int j = 0; j < first[age].length; j++) {
        sum += first[age][j] * second[age][j];
      }
    }
    return sum;
  }
}

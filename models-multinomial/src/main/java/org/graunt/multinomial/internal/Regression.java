package org.graunt.multinomial.internal;

import java.util.List;
import org.graunt.api.BadInputException;
import org.graunt.multinomial.Multinomial;

/** One formula fitted to one stratum. */
final class Regression {
  private final Trials trials;
  private final Design design;
  private final Multinomial.Estimator estimator;
  private final Shrinkage shrinkage;
  private final PenalisedLoss.Minimum minimum;
  private final double dispersion;

  Regression(Trials trials, Formula formula, Multinomial.Estimator estimator) {
    requireEnoughYears(trials, formula);
    this.trials = trials;
    this.design = new Design(formula, trials.causes().length, trials.largestCause());
    this.estimator = estimator;
    if (estimator == Multinomial.Estimator.OLS) {
      this.shrinkage = Shrinkage.none(trials, design);
      this.minimum = new PenalisedLoss(design, shrinkage, Loss.SQUARES).solve();
    } else {
      this.shrinkage = Shrinkage.of(trials, design);
      double[][] start =
          new PenalisedLoss(design, shrinkage, Loss.WEIGHTED_SQUARES).solve().coefficients();
      this.minimum = new PenalisedLoss(design, shrinkage, Loss.DEVIANCE).searchFrom(start);
    }
    if (residualDf() < 1) {
      throw new BadInputException(
          "the formula '%s' has %s coefficients for %s observations, which leaves none to measure its error."
              .formatted(formula, parameters(), trials.cells()),
          "Remove terms from the formula, or widen data.years.");
    }
    this.dispersion = (isLikelihood() ? pearson() : loss()) / residualDf();
  }

  private static void requireEnoughYears(Trials trials, Formula formula) {
    if (formula.times().size() > trials.times().length) {
      throw new BadInputException(
          "the formula '%s' is rank-deficient: it has %s functions of the year, the constant included, for %s years."
              .formatted(formula, formula.times().size(), trials.times().length),
          "Remove year or log(year) from the formula, or widen data.years.");
    }
  }

  private double pearson() {
    double sum = 0;
    for (Trial trial : trials.all()) {
      double[] means = trial.expected(predict(trial));
      double survivors = trial.size();
      for (int cause = 0; cause < means.length; cause++) {
        sum += Math.pow(trial.deaths()[cause] - means[cause], 2) / means[cause];
        survivors -= means[cause];
      }
      sum += trial.logit() ? Math.pow(trial.reference() - survivors, 2) / survivors : 0;
    }
    return sum;
  }

  /** Fits another formula to the same data in the same way. */
  Regression refit(Formula formula) {
    return new Regression(trials, formula, estimator);
  }

  Trials trials() {
    return trials;
  }

  Design design() {
    return design;
  }

  Shrinkage shrinkage() {
    return shrinkage;
  }

  boolean isLikelihood() {
    return estimator == Multinomial.Estimator.ML;
  }

  boolean converged() {
    return minimum.converged();
  }

  int parameters() {
    return design.parameters(trials.ageCount());
  }

  int residualDf() {
    return trials.cells() - parameters();
  }

  /** Returns the deviance, or the residual sum of squares. */
  double loss() {
    return minimum.loss();
  }

  /** Returns Pearson's statistic, or the residual sum of squares, for each degree of freedom. */
  double dispersion() {
    return dispersion;
  }

  /** Returns the factor on the inverse information. Counts are never taken as underdispersed. */
  double scale() {
    return isLikelihood() ? Math.max(1, dispersion) : dispersion;
  }

  double[] predict(Trial trial) {
    return design.predict(minimum.coefficients()[trial.age()], design.values(trial.time()));
  }

  double estimate(Contrast contrast) {
    return contrast.of(minimum.coefficients());
  }

  double standardError(Contrast contrast) {
    return Math.sqrt(scale() * Math.max(0, minimum.inverse().between(contrast, contrast)));
  }

  /**
   * Returns the covariance of a cell's coefficients of the functions of time, under the estimator's
   * own model of the errors.
   */
  double[][] samplingCovariance(int cause, int age) {
    List<Contrast> effects =
        design.formula().times().stream().map(time -> design.effect(time, cause, age)).toList();
    double scale = isLikelihood() ? 1 : dispersion;
    return effects.stream()
        .map(
            first ->
                effects.stream()
                    .mapToDouble(second -> scale * minimum.inverse().between(first, second))
                    .toArray())
        .toArray(double[][]::new);
  }
}

package org.graunt.statespace.auto.internal.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.graunt.numerics.kalman.Disturbance.Evidence;
import org.graunt.numerics.matrix.Matrices;

/** The variance of each source in one series, on its way from the prior to the posterior mode. */
public final class Variances {
  /** Student's degrees of freedom for the sources with heavy tails. */
  private static final double TAILS = 4;

  /** How much a year's weight counts for the future, relative to the next year's. */
  private static final double MEMORY = 0.93;

  private static final double LARGEST_MOVE = 1.5;

  /** Sources that look alike trade variance slowly, so a move repeats this part of the last one. */
  private static final double MOMENTUM = 0.7;

  private final ToDoubleFunction<Source> ceiling;
  private final double[] priors;
  private final double[] logRatios;
  private final double[] moves;
  private double[] freedoms;
  private final double[][] yearWeights;

  /**
   * Starts at the priors. No variance exceeds {@code ceiling} times its prior, but for the heavy
   * tails of past years.
   */
  public Variances(ToDoubleFunction<Source> prior, ToDoubleFunction<Source> ceiling, int years) {
    this.ceiling = ceiling;
    priors = Arrays.stream(Source.values()).mapToDouble(prior).toArray();
    logRatios = new double[priors.length];
    moves = new double[priors.length];
    freedoms = new double[priors.length];
    yearWeights = Matrices.tabulate(priors.length, years, (source, year) -> 1);
  }

  /** Returns the variance in a year. After the data, it is the mean over recent years. */
  double in(Source source, int year) {
    double[] weights = yearWeights[source.ordinal()];
    double weight = year < weights.length ? weights[year] : recentMean(weights);
    double ratio = weight * Math.exp(logRatios[source.ordinal()]);
    return priors[source.ordinal()]
        * (year < weights.length ? ratio : Math.min(ratio, ceiling.applyAsDouble(source)));
  }

  private static double recentMean(double[] values) {
    double sum = 0;
    double weight = 0;
    for (double value : values) {
      sum = MEMORY * sum + value;
      weight = MEMORY * weight + 1;
    }
    return sum / weight;
  }

  /** Returns the variance in the years to come. */
  public double ahead(Source source) {
    return in(source, Integer.MAX_VALUE);
  }

  /**
   * Returns the standard error of the log of a source's standard deviation, from the curvature of
   * its posterior.
   */
  public double doubt(Source source) {
    return 0.5 / Math.sqrt(freedoms[source.ordinal()] / 2 + Math.pow(source.doubt(), -2));
  }

  /** Moves towards the mode, and returns the largest change of a log variance. */
  double learn(List<Evidence> evidence) {
    double[] seen = new double[priors.length];
    double[] expected = new double[priors.length];
    double largest = 0;
    for (Evidence item : evidence) {
      int source = item.tag();
      seen[source] += item.seen();
      expected[source] += item.expected();
      if (Source.values()[source].hasHeavyTails()) {
        double before = yearWeights[source][item.time()];
        double after = (TAILS + before * item.seen()) / (TAILS + item.expected());
        yearWeights[source][item.time()] = after;
        largest = Math.max(largest, Math.abs(Math.log(after / before)));
      }
    }
    freedoms = expected;
    for (Source source : Source.values()) {
      if (source.doubt() > 0) {
        int i = source.ordinal();
        double move = move(seen[i], expected[i], logRatios[i], source.doubt());
        moves[i] = bounded(move * moves[i] > 0 ? move + MOMENTUM * moves[i] : move);
        moves[i] = Math.min(moves[i], Math.log(ceiling.applyAsDouble(source)) - logRatios[i]);
        logRatios[i] += moves[i];
        largest = Math.max(largest, Math.abs(moves[i]));
      }
    }
    return largest;
  }

  /**
   * MacKay's fixed point with a log-normal prior: solves seen·e^−δ − expected = 2(logRatio +
   * δ)/doubt² by Newton's method.
   */
  private static double move(double seen, double expected, double logRatio, double doubt) {
    double pull = 2 / (doubt * doubt);
    double move = 0;
    for (int step = 0; step < 8; step++) {
      double size = seen * Math.exp(-move);
      move = bounded(move + (size - expected - pull * (logRatio + move)) / (size + pull));
    }
    return move;
  }

  private static double bounded(double move) {
    return Math.max(-LARGEST_MOVE, Math.min(LARGEST_MOVE, move));
  }
}

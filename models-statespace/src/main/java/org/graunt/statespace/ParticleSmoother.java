package org.graunt.statespace;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.graunt.numerics.kernel.Kernels;

/**
 * The bootstrap particle filter, with systematic resampling, and the forward-backward smoother of
 * Schön, Wills and Ninness (2011), which weighs every pair of particles in consecutive years.
 */
final class ParticleSmoother {
  /** The log likelihood of a year's observations, given a state. */
  interface Likelihood {
    double log(int t, double[] state);
  }

  private final TrendLaw law;
  private final DMatrixRMaj factor;
  private final DMatrixRMaj whitener;
  private final RandomGenerator random;

  /** By year, particle and state. */
  private final double[][][] particles;

  /** The filter's log weights by year and particle. Their exponentials sum to 1. */
  private final double[][] logWeights;

  private ParticleSmoother(TrendLaw law, int years, int count, RandomGenerator random) {
    this.law = law;
    this.factor = TrendLaw.lowerFactor(law.noise());
    this.whitener = factor.copy();
    CommonOps_DDRM.invert(whitener);
    this.random = random;
    this.particles = new double[years][count][];
    this.logWeights = new double[years][count];
  }

  static Posterior smooth(
      TrendLaw law, Likelihood likelihood, int years, int count, RandomGenerator random) {
    ParticleSmoother smoother = new ParticleSmoother(law, years, count, random);
    double logLikelihood = 0;
    for (int t = 0; t < years; t++) {
      smoother.propose(t);
      logLikelihood += smoother.weigh(t, likelihood);
    }
    return smoother.backwards(logLikelihood);
  }

  private void propose(int t) {
    int count = particles[t].length;
    if (t == 0) {
      Arrays.setAll(particles[0], particle -> first());
      return;
    }
    double offset = random.nextDouble();
    int parent = 0;
    double reached = Math.exp(logWeights[t - 1][0]);
    for (int particle = 0; particle < count; particle++) {
      while (reached < (particle + offset) / count && parent < count - 1) {
        reached += Math.exp(logWeights[t - 1][++parent]);
      }
      double[] state = law.advance(particles[t - 1][parent]);
      double[] shock = times(factor, normal());
      Arrays.setAll(state, i -> state[i] + shock[i]);
      particles[t][particle] = state;
    }
  }

  private double[] first() {
    double[] state = normal();
    Arrays.setAll(state, i -> law.firstMean()[i] + Math.sqrt(law.firstVariances()[i]) * state[i]);
    return state;
  }

  private double[] normal() {
    double[] draws = new double[factor.numRows];
    Arrays.setAll(draws, i -> random.nextGaussian());
    return draws;
  }

  /** Weighs a year's particles, and returns the log of their mean likelihood. */
  private double weigh(int t, Likelihood likelihood) {
    double[] logs = logWeights[t];
    Arrays.setAll(logs, particle -> likelihood.log(t, particles[t][particle]));
    double logSum = toShares(logs.clone());
    Arrays.setAll(logs, particle -> logs[particle] - logSum);
    return logSum - Math.log(logs.length);
  }

  private Posterior backwards(double logLikelihood) {
    int years = particles.length;
    double[][] means = new double[years][];
    double[][] variances = new double[years][];
    DMatrixRMaj squares = new DMatrixRMaj(factor.numRows, factor.numRows);
    double[] weights = DoubleStream.of(logWeights[years - 1]).map(Math::exp).toArray();
    DMatrixRMaj last = covariance(particles[years - 1], weights);
    for (int t = years - 1; t >= 0; t--) {
      means[t] = mean(particles[t], weights);
      variances[t] = CommonOps_DDRM.extractDiag(covariance(particles[t], weights), null).data;
      if (t > 0) {
        weights = earlierWeights(t, weights, squares);
      }
    }
    double[] sampleSizes =
        Stream.of(logWeights)
            .mapToDouble(logs -> 1 / DoubleStream.of(logs).map(log -> Math.exp(2 * log)).sum())
            .toArray();
    return new Posterior(means, variances, squares, last, logLikelihood, sampleSizes);
  }

  /**
   * Returns the smoothed weights of the year before t, and adds the expected square of the shock in
   * between. That is its mean's square, given the later particle, plus the spread of the parents.
   */
  private double[] earlierWeights(int t, double[] later, DMatrixRMaj squares) {
    double[][] predicted = Stream.of(particles[t - 1]).map(law::advance).toArray(double[][]::new);
    double[][] white =
        Stream.of(predicted).map(state -> times(whitener, state)).toArray(double[][]::new);
    double[] earlier = new double[later.length];
    double[] parents = new double[later.length];
    for (int particle = 0; particle < later.length; particle++) {
      double weight = later[particle];
      if (weight > 0) {
        double[] target = times(whitener, particles[t][particle]);
        Arrays.setAll(parents, i -> logWeights[t - 1][i] - squaredDistance(target, white[i]) / 2);
        toShares(parents);
        Arrays.setAll(earlier, i -> earlier[i] + weight * parents[i]);
        double[] origin = mean(predicted, parents);
        addSquare(squares, weight, difference(particles[t][particle], origin));
        addSquare(squares, -weight, origin);
      }
    }
    for (int particle = 0; particle < earlier.length; particle++) {
      addSquare(squares, earlier[particle], predicted[particle]);
    }
    return earlier;
  }

  /** Replaces logs by shares that sum to 1, and returns the log of the sum that they had. */
  private static double toShares(double[] logs) {
    double largest = DoubleStream.of(logs).max().orElseThrow();
    Kernels.exp(-largest, 1, logs, logs);
    double sum = DoubleStream.of(logs).sum();
    Kernels.affine(0, 1 / sum, logs, logs);
    return largest + Math.log(sum);
  }

  private static double[] mean(double[][] states, double[] weights) {
    double[] mean = new double[states[0].length];
    for (int particle = 0; particle < states.length; particle++) {
      for (int i = 0; i < mean.length; i++) {
        mean[i] += weights[particle] * states[particle][i];
      }
    }
    return mean;
  }

  private static DMatrixRMaj covariance(double[][] states, double[] weights) {
    double[] mean = mean(states, weights);
    DMatrixRMaj covariance = new DMatrixRMaj(mean.length, mean.length);
    for (int particle = 0; particle < states.length; particle++) {
      addSquare(covariance, weights[particle], difference(states[particle], mean));
    }
    return covariance;
  }

  private static void addSquare(DMatrixRMaj sum, double weight, double[] vector) {
    DMatrixRMaj column = DMatrixRMaj.wrap(vector.length, 1, vector);
    VectorVectorMult_DDRM.rank1Update(weight, sum, column, column);
  }

  private static double[] times(DMatrixRMaj matrix, double[] vector) {
    return CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), null).data;
  }

  private static double[] difference(double[] one, double[] other) {
    double[] difference = new double[one.length];
    Arrays.setAll(difference, i -> one[i] - other[i]);
    return difference;
  }

  private static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += (one[i] - other[i]) * (one[i] - other[i]);
    }
    return sum;
  }
}

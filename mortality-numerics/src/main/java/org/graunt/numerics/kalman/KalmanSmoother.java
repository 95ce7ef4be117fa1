package org.graunt.numerics.kalman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SparseMatrix;
import org.graunt.numerics.matrix.Vectors;

/**
 * What all times together say of a {@link LinearSystem}: the {@link KalmanFilter} forwards, and
 * then the disturbance smoother backwards (Durbin and Koopman 2012, §4.5 and §7.3.3, whose r and N
 * are the score and the information here). Values and their error variances are given by time and
 * element.
 */
public final class KalmanSmoother {
  private final LinearSystem system;
  private final Scratch spare = new Scratch();
  private final Scratch carrying = new Scratch();
  private final Scratch turning = new Scratch();
  private final List<KalmanFilter.Innovation> innovations = new ArrayList<>();
  private final List<double[][]> filteredCovariances = new ArrayList<>();
  private final List<Disturbance.Evidence> evidence = new ArrayList<>();
  private final double[][] signals;
  private final double[][] means;
  private final double[][] variances;
  private final double[][] shockScore;
  private final Gaussian last;
  private double logLikelihood;
  private double freedom;

  private KalmanSmoother(
      LinearSystem system, double[][] values, double[][] errorVariances, boolean withStates) {
    this.system = system;
    int size = system.transition().columns();
    this.signals = new double[values.length][];
    this.means = new double[values.length][];
    this.variances = new double[withStates ? values.length : 0][];
    this.shockScore = new double[withStates ? size : 0][size];
    this.last = filter(values, errorVariances);
    smoothBack();
    addUpMeans();
    innovations.clear();
    filteredCovariances.clear();
  }

  /** Smooths the signals, the disturbances and the means of the states. */
  public static KalmanSmoother ofSignals(
      LinearSystem system, double[][] values, double[][] errorVariances) {
    return new KalmanSmoother(system, values, errorVariances, false);
  }

  /** Finds the variances of the states as well, which takes more time and memory. */
  public static KalmanSmoother ofStates(
      LinearSystem system, double[][] values, double[][] errorVariances) {
    return new KalmanSmoother(system, values, errorVariances, true);
  }

  /** Returns the mean signal by time and element. */
  public double[][] signals() {
    return signals;
  }

  /** Returns the state of the last time. */
  public Gaussian last() {
    return last;
  }

  /** Returns the log density of the values that are not missing. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /**
   * Returns the effective number of parameters: the trace of the matrix that turns values into
   * signals.
   */
  public double freedom() {
    return freedom;
  }

  /** Returns what the values say of the variance of each disturbance at each time. */
  public List<Disturbance.Evidence> evidence() {
    return evidence;
  }

  /** Returns the mean state by time and element. */
  public double[][] means() {
    return means;
  }

  /** Returns the variances that go with the {@link #means}, or none if they were not asked for. */
  public double[][] variances() {
    return variances;
  }

  /**
   * Returns S = Σ(r·rᵀ − N) over the times after the first, if the states were smoothed. Where all
   * n shocks have the covariance Q, their expected squares sum to n·Q + Q·S·Q.
   */
  public double[][] shockScore() {
    return shockScore;
  }

  private Gaussian filter(double[][] values, double[][] errorVariances) {
    int size = system.transition(0).columns();
    double[][] prior = Matrices.zeros(size, size);
    system.shocks(0).forEach(shock -> shock.addTo(prior));
    KalmanFilter filter = new KalmanFilter(system, new Gaussian(system.firstMean(), prior));
    for (int t = 0; t < values.length; t++) {
      if (t > 0) {
        filter.predict(t);
      }
      KalmanFilter.Innovation news = filter.update(t, values[t], errorVariances[t]);
      if (Double.isNaN(news.logDeterminant())) {
        throw new ArithmeticException(
            "the covariance of the values at time " + t + " is not positive");
      }
      innovations.add(news);
      logLikelihood += news.logLikelihood();
      if (variances.length > 0) {
        filteredCovariances.add(Matrices.copy(filter.state().covariance()));
      }
    }
    return filter.state();
  }

  private void smoothBack() {
    int size = last.mean().length;
    // The score and its covariance move back as a state moves on.
    Gaussian later = new Gaussian(new double[size], Matrices.zeros(size, size));
    for (int t = signals.length - 1; t >= 0; t--) {
      SparseMatrix back = system.transition(t).transpose();
      later = later.resized(back.columns());
      double[] score = later.mean();
      double[][] information = later.covariance();
      if (variances.length > 0) {
        smoothVariances(t, information);
      }
      signals[t] = absorb(t, score, information);
      means[t] = new double[score.length];
      for (Disturbance shock : system.shocks(t)) {
        evidence.add(shock.evidence(t, score, information, means[t]));
      }
      for (int row = 0; t > 0 && variances.length > 0 && row < score.length; row++) {
        Kernels.addScaled(score[row], score, 0, shockScore[row], 0, score.length);
        Kernels.addScaled(-1, information[row], 0, shockScore[row], 0, score.length);
      }
      back.carryInPlace(information, spare.sized(score.length, score.length));
      later = new Gaussian(back.times(score), information);
    }
  }

  /** Turns the estimated shocks of each time into the states that they lead to. */
  private void addUpMeans() {
    for (int t = 0; t < means.length; t++) {
      double[] before =
          t == 0
              ? system.firstMean()
              : system.transition(t).times(Arrays.copyOf(means[t - 1], means[t].length));
      Vectors.addScaled(1, before, means[t]);
    }
  }

  /** From the filtered P, the smoothed state has the covariance P − P·N·P. */
  private void smoothVariances(int t, double[][] information) {
    double[][] covariance = filteredCovariances.get(t);
    double[][] explained = Matrices.times(covariance, information);
    variances[t] = new double[covariance.length];
    Arrays.setAll(
        variances[t],
        i -> Math.max(0, covariance[i][i] - Vectors.dot(explained[i], covariance[i])));
  }

  /** Takes a time's values into the score r and its covariance N, and returns its signal. */
  private double[] absorb(int t, double[] score, double[][] information) {
    KalmanFilter.Innovation news = innovations.get(t);
    double[][] turnedGain = turning.transposeOf(news.gain);
    double[] noiseScore = Matrices.times(news.surprise, news.precision);
    Vectors.addScaled(-1, Matrices.times(score, turnedGain), noiseScore);
    // With M = KᵀN, this is −2M, and the noises' information is D = F⁻¹ + M·K.
    double[][] carried = carrying.zeros(noiseScore.length, score.length);
    Kernels.addProduct(-2, news.gain, information, carried);
    double[][] noiseInformation = Matrices.copy(news.precision);
    Kernels.addProduct(-0.5, carried, turnedGain, noiseInformation);
    double[] signal = new double[noiseScore.length];
    for (int i = 0; i < signal.length; i++) {
      signal[i] = news.values[i] - news.errorVariances[i] * noiseScore[i];
      freedom += 1 - news.errorVariances[i] * noiseInformation[i][i];
    }
    for (Disturbance noise : system.noises(t)) {
      evidence.add(noise.evidence(t, noiseScore, noiseInformation, new double[signal.length]));
    }
    // The new N is the symmetric part of N + Zᵀ(DZ − 2M).
    SparseMatrix spread = system.observation(t).transpose();
    Vectors.addScaled(1, spread.times(noiseScore), score);
    spread.addProductByRow(carried, noiseInformation);
    spread.addProduct(information, 1, carried);
    Matrices.symmetrise(information);
    return signal;
  }
}

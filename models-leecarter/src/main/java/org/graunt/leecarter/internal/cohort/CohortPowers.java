package org.graunt.leecarter.internal.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.graunt.numerics.matrix.Vectors;

/**
 * The constraints Σ w(c)·cⁿ·g(c) = 0, which take the lowest powers of the cohort out of g.
 *
 * @param weights w, by knot
 */
record CohortPowers(Predictor predictor, double[] weights) {
  /** The usual choice, for constraints that only pick one of several equal fits. */
  static CohortPowers unweighted(Predictor predictor) {
    return new CohortPowers(
        predictor, DoubleStream.of(predictor.deathsByKnot()).map(Math::signum).toArray());
  }

  /**
   * For constraints that cost likelihood. Without weights a fit would meet them almost for free, by
   * giving an absurd effect to a corner cohort with a handful of deaths.
   */
  static CohortPowers byDeaths(Predictor predictor) {
    return new CohortPowers(predictor, predictor.deathsByKnot());
  }

  /** Returns the first constraints, as unit vectors to which the parameters are orthogonal. */
  List<double[]> lowest(int count) {
    Orthonormal basis = new Orthonormal();
    for (int power = 0; power < count; power++) {
      double[] vector = new double[predictor.size()];
      for (int knot = 0; knot < weights.length; knot++) {
        vector[predictor.knotPosition(knot)] =
            weights[knot] * Math.pow(knot - weights.length / 2.0, power);
      }
      basis.add(vector);
    }
    return basis.vectors();
  }

  /** Returns the weighted least-squares slope of g, for each year of birth. */
  double slope(double[] parameters) {
    double[] cohorts = new double[weights.length];
    Arrays.setAll(cohorts, knot -> predictor.grid().cohortAt(knot));
    double mean = Vectors.dot(weights, cohorts) / DoubleStream.of(weights).sum();
    double products = 0;
    double squares = 0;
    for (int knot = 0; knot < weights.length; knot++) {
      double centred = cohorts[knot] - mean;
      products += weights[knot] * centred * parameters[predictor.knotPosition(knot)];
      squares += weights[knot] * centred * centred;
    }
    return products / squares;
  }
}

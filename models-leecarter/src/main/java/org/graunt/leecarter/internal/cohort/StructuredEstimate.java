package org.graunt.leecarter.internal.cohort;

import java.util.stream.IntStream;
import org.graunt.leecarter.internal.cause.Cause;

/**
 * The maximum-likelihood parameters of an age-period-cohort model for one cause.
 *
 * @param trendRefused whether g was denied the linear trend that the model allows it
 */
record StructuredEstimate(
    double[] parameters,
    double deviance,
    int freeParameters,
    boolean converged,
    boolean trendRefused) {

  /** The powers 1 and c. */
  private static final int LEVEL_AND_SLOPE = 2;

  /** No cohort's log rates differ from the last's by this much, year after year, in earnest. */
  private static final double STEEPEST_COHORT_TREND = 0.1;

  /**
   * Fits the model. Where a free loading lets the trends of k and g nearly cancel, it is fitted
   * first without a trend in g, which is stable, and then released from there.
   */
  static StructuredEstimate of(Predictor predictor, Cause cause) {
    Structure structure = predictor.structure();
    int unidentified = structure.unidentifiedPowers(cause.data().axes(), predictor.grid().ages());
    boolean fragile = predictor.hasCohort() && predictor.freeTerms().length > 0;
    boolean refused = predictor.hasCohort() && !structure.cohortTrend();
    int powers = fragile || refused ? Math.max(unidentified, LEVEL_AND_SLOPE) : unidentified;

    boolean onlyIdentifying =
        powers == unidentified && predictor.grid().isExactFor(cause.fittedAges());
    CohortPowers constraints =
        onlyIdentifying ? CohortPowers.unweighted(predictor) : CohortPowers.byDeaths(predictor);

    StructuredSearch steady = new StructuredSearch(predictor, constraints.lowest(powers));
    StructuredSearch.Solution first = fromSeveralStarts(steady, predictor);
    if (refused || powers == unidentified) {
      return of(steady, first, false);
    }
    StructuredSearch released = new StructuredSearch(predictor, constraints.lowest(unidentified));
    StructuredSearch.Solution second =
        released.maximise(first.parameters(), parameters -> isTooSteep(constraints, parameters));
    return second.converged() ? of(released, second, false) : of(steady, first, true);
  }

  private static StructuredEstimate of(
      StructuredSearch fitter, StructuredSearch.Solution solution, boolean trendRefused) {
    return new StructuredEstimate(
        solution.parameters(),
        solution.deviance(),
        fitter.freeParameters(),
        solution.converged(),
        trendRefused);
  }

  /** Tries Lee-Carter's loadings and then flat ones, and keeps the first fit that converges. */
  private static StructuredSearch.Solution fromSeveralStarts(
      StructuredSearch fitter, Predictor predictor) {
    StructuredSearch.Solution first =
        fitter.maximise(fitter.start(leeCarterLoadings(predictor)), parameters -> false);
    if (first.converged() || predictor.freeTerms().length == 0) {
      return first;
    }
    StructuredSearch.Solution second =
        fitter.maximise(fitter.start(flatLoadings(predictor)), parameters -> false);
    return second.converged() || second.deviance() < first.deviance() ? second : first;
  }

  /** The first free period loading is flat, later ones are cosines, and the cohort's is flat. */
  private static double[] flatLoadings(Predictor predictor) {
    double[] parameters = new double[predictor.size()];
    int ages = predictor.grid().counts().ages();
    int[] free = predictor.freeTerms();
    for (int i = 0; i < free.length; i++) {
      int waves = free[i] < predictor.structure().periods().size() ? i : 0;
      for (int age = 0; age < ages; age++) {
        parameters[predictor.loadingPosition(free[i], age)] =
            Math.cos(Math.PI * waves * (age + 0.5) / ages);
      }
    }
    return parameters;
  }

  private static double[] leeCarterLoadings(Predictor predictor) {
    double[] parameters = flatLoadings(predictor);
    int periods = predictor.structure().periods().size();
    int[] free = IntStream.of(predictor.freeTerms()).filter(term -> term < periods).toArray();
    if (free.length > 0) {
      double[][] b = predictor.grid().counts().poisson(free.length).b();
      for (int i = 0; i < b.length; i++) {
        for (int age = 0; age < b[i].length; age++) {
          parameters[predictor.loadingPosition(free[i], age)] = b[i][age];
        }
      }
    }
    return parameters;
  }

  private static boolean isTooSteep(CohortPowers powers, double[] parameters) {
    Predictor predictor = powers.predictor();
    int term = predictor.structure().periods().size();
    double loading =
        IntStream.of(predictor.grid().ages())
            .mapToDouble(age -> Math.abs(predictor.loading(parameters, term, age)))
            .average()
            .orElseThrow();
    return Math.abs(loading * powers.slope(parameters)) > STEEPEST_COHORT_TREND;
  }
}

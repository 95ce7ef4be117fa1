package org.graunt.leecarter;

import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.graunt.leecarter.internal.cohort.Loading;

/**
 * How strongly each age responds to a term of an {@link AgePeriodCohort} model. A band counts as
 * its middle age, and an open band as if it were as wide as the one before it.
 */
public final class AgeLoading {
  private final Loading loading;

  private AgeLoading(UnaryOperator<double[]> shape, boolean free) {
    this.loading = new Loading(shape, free);
  }

  /** Returns a loading that is estimated at each age, and reported with a sum of 1. */
  public static AgeLoading free() {
    return new AgeLoading(constant().loading.shape(), true);
  }

  /** Returns 1 at every age. */
  public static AgeLoading constant() {
    return of((age, meanAge) -> 1);
  }

  /** Returns z, the age less the mean age. */
  public static AgeLoading linear() {
    return of((age, meanAge) -> age - meanAge);
  }

  /** Returns z² less its mean over ages. */
  public static AgeLoading quadratic() {
    return new AgeLoading(
        ages -> Loading.centred(DoubleStream.of(Loading.centred(ages)).map(z -> z * z).toArray()),
        false);
  }

  /** Returns any function of an age and the mean age, in that order. */
  public static AgeLoading of(DoubleBinaryOperator ofAgeAndMeanAge) {
    return new AgeLoading(
        ages -> {
          double meanAge = DoubleStream.of(ages).average().orElseThrow();
          return DoubleStream.of(ages)
              .map(age -> ofAgeAndMeanAge.applyAsDouble(age, meanAge))
              .toArray();
        },
        false);
  }

  Loading loading() {
    return loading;
  }
}

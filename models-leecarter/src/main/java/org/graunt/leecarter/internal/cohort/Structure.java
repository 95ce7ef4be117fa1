package org.graunt.leecarter.internal.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.spi.Forecaster;

/**
 * The terms and options of an age-period-cohort model.
 *
 * @param cohortTrend whether the cohort effect may have a linear trend
 */
public record Structure(
    boolean level,
    List<Loading> periods,
    Optional<Loading> cohort,
    DeathLaw law,
    int clip,
    boolean cohortTrend,
    Forecaster cohortForecaster) {

  /** Below this age log rates are far from any line or parabola. */
  private static final int MIDDLE_AGE = 40;

  /** Refuses data that cannot tell the terms apart. */
  public void check(Observations data) {
    int ages = data.axes().ageCount();
    if (ages < fewestAges()) {
      throw new BadInputException(
          "%s has too few age bands to tell the model's terms apart: %s, where %s are needed."
              .formatted(data.stratum(), ages, fewestAges()),
          "Widen data.ages, or choose lee-carter.");
    }
    int most =
        Math.min(data.axes().ageCount(), data.usableYears().size()) - CohortGrid.FEWEST_CELLS;
    if (clip > Math.max(0, most)) {
      throw new BadInputException(
          "clipping %s cohorts leaves some age or year of %s with too few cells."
              .formatted(clip, data.stratum()),
          "Set clip to at most " + Math.max(0, most) + ", or use more ages and years.");
    }
  }

  /** Warns where fixed shapes alone must describe the young ages. */
  Optional<String> misuse(Observations data) {
    int youngest = data.axes().ageSpan().first();
    return level || youngest >= MIDDLE_AGE || periods.stream().anyMatch(Loading::isFree)
        ? Optional.empty()
        : Optional.of(
            "%s: a model without a level for each age suits older ages, and the data start at %s. Set data.ages to 55+ or so, or choose plat."
                .formatted(data.stratum(), youngest));
  }

  /** Returns how many ages it takes for the period terms to leave something to a cohort term. */
  int fewestAges() {
    return periods.size() + (cohort.isPresent() ? 2 : 0);
  }

  /** Returns the loadings of the period terms, and then that of the cohort term. */
  public List<Loading> loadings() {
    return Stream.concat(periods.stream(), cohort.stream()).toList();
  }

  Structure withoutCohort() {
    return new Structure(level, periods, Optional.empty(), law, 0, cohortTrend, cohortForecaster);
  }

  /**
   * Returns how many of the powers 1, c, c², … in g the other terms can mimic exactly, so that the
   * data say nothing about them. Since cⁿ = (t − x)ⁿ, that takes fixed period loadings that span
   * b₀·xʲ for each j below n, and either those or a(x) for b₀·xⁿ.
   */
  int unidentifiedPowers(Axes axes, int[] ages) {
    int byLevel = level ? 1 : 0;
    if (cohort.isEmpty() || cohort.get().isFree()) {
      return cohort.isEmpty() ? 0 : byLevel;
    }
    Orthonormal span = new Orthonormal();
    periods.stream()
        .filter(loading -> !loading.isFree())
        .forEach(b -> span.add(at(b.on(axes), ages)));
    double[] z = at(Loading.LINEAR.on(axes), ages);
    double[] shape = at(cohort.get().on(axes), ages);
    int powers = 0;
    while (powers < periods.size() && span.contains(shape)) {
      Arrays.setAll(shape, age -> shape[age] * z[age]);
      powers++;
    }
    return powers + byLevel;
  }

  private static double[] at(double[] byAge, int[] ages) {
    return IntStream.of(ages).mapToDouble(age -> byAge[age]).toArray();
  }
}

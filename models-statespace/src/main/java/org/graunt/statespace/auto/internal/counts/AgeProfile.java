package org.graunt.statespace.auto.internal.counts;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.numerics.fit.PenalisedFit;
import org.graunt.numerics.fit.Regression;
import org.graunt.numerics.fit.Response;
import org.graunt.numerics.matrix.SymmetricMatrix;

/**
 * The log ratio of deaths to exposure by age, graduated by penalised Poisson likelihood. Large
 * counts are followed, and ages with few deaths or none borrow from their neighbours.
 */
public final class AgeProfile {
  /** The log ratio of a series without deaths: nothing in effect, and yet safe to divide by. */
  static final double NEVER = -25;

  /** The precision of a faint pull to the mean, which bounds the ages that have no deaths. */
  private static final double RIDGE = 0.01;

  private AgeProfile() {}

  public static double[] graduate(List<AgeBand> ages, double[] deaths, double[] exposures) {
    double[] profile = new double[deaths.length];
    double died = Arrays.stream(deaths).sum();
    if (died == 0) {
      Arrays.fill(profile, NEVER);
      return profile;
    }
    double mean = Math.log(died / Arrays.stream(exposures).sum());
    Arrays.setAll(
        profile,
        age -> Math.log((deaths[age] + 0.5) / (exposures[age] + 0.5 * Math.exp(-mean))) - mean);
    Regression counts = new Regression(Response.POISSON, profile.length);
    for (int age = 0; age < profile.length; age++) {
      counts.addSparse(
          deaths[age], exposures[age] * Math.exp(mean), new int[] {age}, new double[] {1});
    }
    double[] found = PenalisedFit.of(counts).penalty(roughness(ages)).from(profile).coefficients();
    Arrays.setAll(profile, age -> mean + found[age]);
    return profile;
  }

  /** Returns the precision of a profile whose slope walks with age, fastest in childhood. */
  private static SymmetricMatrix roughness(List<AgeBand> ages) {
    double[] x = ages.stream().mapToDouble(AgeGrid::middle).toArray();
    SymmetricMatrix penalty = new SymmetricMatrix(x.length, 2);
    for (int age = 0; age < x.length; age++) {
      penalty.add(age, age, RIDGE);
    }
    for (int age = 1; age + 1 < x.length; age++) {
      double before = 1 / (x[age] - x[age - 1]);
      double after = 1 / (x[age + 1] - x[age]);
      double[] bend = {before, -before - after, after};
      double yearly = 0.01 + 1.5 / x[age] / Math.sqrt(1 + x[age] / 10);
      double variance = yearly * yearly * (x[age + 1] - x[age - 1]) / 2;
      penalty.addOuter(age - 1, bend, 1 / variance);
    }
    return penalty;
  }
}

package org.graunt.leecarter.internal.cohort;

import java.util.Arrays;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;

/** The youngest and oldest age of each band. An open band is as wide as the one before it. */
record AgeSpans(int[] youngest, int[] oldest) {
  static AgeSpans of(Axes axes) {
    int[] youngest = new int[axes.ageCount()];
    int[] oldest = new int[axes.ageCount()];
    int width = 1;
    for (int age = 0; age < youngest.length; age++) {
      AgeBand band = axes.ages().get(age);
      width = band.isOpen() ? width : band.width();
      youngest[age] = band.first();
      oldest[age] = band.first() + width - 1;
    }
    return new AgeSpans(youngest, oldest);
  }

  int width(int age) {
    return oldest[age] - youngest[age] + 1;
  }

  /** Returns the middle age of a band, rounded down. */
  int middle(int age) {
    return (youngest[age] + oldest[age]) / 2;
  }

  double[] middles() {
    double[] middles = new double[youngest.length];
    Arrays.setAll(middles, age -> (youngest[age] + oldest[age]) / 2.0);
    return middles;
  }
}

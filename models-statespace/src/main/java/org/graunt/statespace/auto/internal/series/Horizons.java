package org.graunt.statespace.auto.internal.series;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The years ahead at which a forecast is tabulated. It is linear between them and beyond them. */
public final class Horizons {
  private static final int[] YEARS = {
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 25, 30, 35, 40, 50, 60, 70, 80
  };

  private Horizons() {}

  public static int count() {
    return YEARS.length;
  }

  public static int get(int position) {
    return YEARS[position];
  }

  /** Returns a value some years ahead, from the values at each position. */
  public static double interpolate(IntToDoubleFunction values, int ahead) {
    int found = Arrays.binarySearch(YEARS, ahead);
    if (found >= 0) {
      return values.applyAsDouble(found);
    }
    int above = Math.min(-found - 1, YEARS.length - 1);
    double part = (ahead - YEARS[above - 1]) / (double) (YEARS[above] - YEARS[above - 1]);
    return (1 - part) * values.applyAsDouble(above - 1) + part * values.applyAsDouble(above);
  }
}

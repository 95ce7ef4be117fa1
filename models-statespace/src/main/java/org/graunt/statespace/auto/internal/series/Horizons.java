package org.graunt.statespace.auto.internal.series;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.graunt.numerics.matrix.Vectors;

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

  /** Returns the position of one of these horizons. */
  public static int position(int ahead) {
    return Arrays.binarySearch(YEARS, ahead);
  }

  /** Returns a value some years ahead, from the values at each position. */
  public static double interpolate(IntToDoubleFunction values, int ahead) {
    int above = above(ahead);
    double part = part(ahead, above);
    return (1 - part) * values.applyAsDouble(above - 1) + part * values.applyAsDouble(above);
  }

  /** The same for a row of values at each position. */
  public static double[] interpolate(double[][] rows, int ahead) {
    int above = above(ahead);
    double part = part(ahead, above);
    double[] row = Vectors.scaled(1 - part, rows[above - 1]);
    Vectors.addScaled(part, rows[above], row);
    return row;
  }

  private static int above(int ahead) {
    int found = position(ahead);
    return Math.max(1, Math.min(found < 0 ? -found - 1 : found, YEARS.length - 1));
  }

  private static double part(int ahead, int above) {
    return (ahead - YEARS[above - 1]) / (double) (YEARS[above] - YEARS[above - 1]);
  }
}

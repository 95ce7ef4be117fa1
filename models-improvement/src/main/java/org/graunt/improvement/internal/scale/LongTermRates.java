package org.graunt.improvement.internal.scale;

import org.graunt.api.BadInputException;
import org.graunt.api.plugin.ByAge;

/** What the scales accept as a yearly improvement. */
public final class LongTermRates {
  /** More than this is almost surely a percentage that was meant as a share. */
  public static final double LARGEST = 0.2;

  private LongTermRates() {}

  /** Returns the rates, unless one is out of range. */
  public static ByAge checked(String key, ByAge rates) {
    for (double rate : rates.values().values()) {
      BadInputException.require(
          Math.abs(rate) <= LARGEST,
          key,
          rate,
          "Give a share from -0.2 to 0.2, such as 0.015 for 1.5% a year.");
    }
    return rates;
  }
}

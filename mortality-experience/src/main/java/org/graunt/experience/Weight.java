package org.graunt.experience;

import java.util.Locale;

/** Whether each life counts once, or by its pension or sum assured. */
public enum Weight {
  LIVES,
  AMOUNTS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

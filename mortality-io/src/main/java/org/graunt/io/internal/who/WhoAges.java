package org.graunt.io.internal.who;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;

/**
 * WHO's age formats. Its 25 columns of ages are slots here: ages 0 to 4, five-year bands up to 95+,
 * and unknown age. A format is the set of slots at which its bands start, as bits.
 */
final class WhoAges {
  static final int SLOTS = 25;
  static final int UNKNOWN = SLOTS - 1;

  /** Format 09 has the total alone. */
  static final int NO_AGES = 9;

  /** The first age of the open band in formats 00 to 08. */
  private static final int[] OPEN = {95, 85, 85, 75, 75, 70, 65, 75, 65};

  private static final int[] STARTS =
      IntStream.range(0, OPEN.length).map(WhoAges::findStarts).toArray();

  private WhoAges() {}

  private static int firstAge(int slot) {
    return slot <= 5 ? slot : 5 * (slot - 4);
  }

  static int starts(int format) {
    return STARTS[format];
  }

  private static int findStarts(int format) {
    boolean singleToddlers = format == 0 || format == 1 || format == 3;
    boolean tenYearBands = format >= 7;
    int starts = 0;
    for (int slot = 0; slot < UNKNOWN && firstAge(slot) <= OPEN[format]; slot++) {
      int age = firstAge(slot);
      boolean joined =
          (age >= 2 && age <= 4 && !singleToddlers) || (tenYearBands && age >= 10 && age % 10 == 0);
      starts |= joined ? 0 : 1 << slot;
    }
    return starts;
  }

  static boolean startsBand(int starts, int slot) {
    return (starts >> slot & 1) == 1;
  }

  static List<AgeBand> bands(int starts) {
    int[] firsts =
        IntStream.range(0, UNKNOWN)
            .filter(slot -> startsBand(starts, slot))
            .map(WhoAges::firstAge)
            .toArray();
    return IntStream.range(0, firsts.length)
        .mapToObj(
            band ->
                band + 1 < firsts.length
                    ? new AgeBand(firsts[band], firsts[band + 1] - 1)
                    : AgeBand.open(firsts[band]))
        .toList();
  }

  /** Sums slots into bands, and keeps unknown age last. */
  static double[] byBand(double[] slots, int starts) {
    double[] values = new double[Integer.bitCount(starts) + 1];
    int band = -1;
    for (int slot = 0; slot < UNKNOWN; slot++) {
      band += startsBand(starts, slot) ? 1 : 0;
      values[band] += slots[slot];
    }
    values[band + 1] = slots[UNKNOWN];
    return values;
  }
}

package org.graunt.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses, among age bands that overlap, the finest set that holds each age once. */
final class NestedAges {
  private static final int OLDEST = 151;

  /** A band is worth less than one age of one cause, so no value is lost for a finer band. */
  private static final double WORTH_OF_A_BAND = 1e-3;

  private static final double ROUNDING = 1e-3;

  private final List<AgeLabel> ages;
  private final Function<AgeLabel, double[]> values;
  private final List<AgeLabel> finest = new ArrayList<>();

  /**
   * @param values a band's value for each cause, which is negative or NaN where it has none
   */
  NestedAges(List<AgeLabel> ages, Function<AgeLabel, double[]> values) {
    this.ages = List.copyOf(ages);
    this.values = values;
    choose();
  }

  /** Returns whether any of some bands, in the order of their first ages, share an age. */
  static boolean overlap(List<AgeLabel> sorted) {
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).first() <= sorted.get(i - 1).last()) {
        return true;
      }
    }
    return false;
  }

  /** Weighted interval scheduling: best[x] is the worth of the best bands from age x up. */
  private void choose() {
    double[] best = new double[OLDEST + 2];
    @Nullable AgeLabel[] starting = new AgeLabel[OLDEST + 1];
    for (int age = OLDEST; age >= 0; age--) {
      best[age] = best[age + 1];
      for (AgeLabel band : ages) {
        double worth = band.first() == age ? worth(band) + best[end(band)] : 0;
        if (worth > best[age]) {
          best[age] = worth;
          starting[age] = band;
        }
      }
    }
    for (int age = 0; age <= OLDEST; ) {
      AgeLabel band = starting[age];
      if (band != null) {
        finest.add(band);
      }
      age = band == null ? age + 1 : end(band);
    }
  }

  private double worth(AgeLabel band) {
    return WORTH_OF_A_BAND
        + (end(band) - band.first())
            * (double) DoubleStream.of(values.apply(band)).filter(value -> value >= 0).count();
  }

  private static int end(AgeLabel band) {
    return Math.min(band.last(), OLDEST) + 1;
  }

  List<AgeLabel> finest() {
    return finest;
  }

  List<AgeLabel> wider() {
    return ages.stream().filter(age -> !finest.contains(age)).toList();
  }

  /**
   * Returns whether each band that is not chosen is made of chosen ones, whose values add up to its
   * own.
   */
  boolean widerAreSums() {
    return wider().stream().allMatch(this::isSum);
  }

  private boolean isSum(AgeLabel wide) {
    List<AgeLabel> parts =
        finest.stream()
            .filter(age -> age.first() >= wide.first() && age.last() <= wide.last())
            .toList();
    double[] whole = values.apply(wide);
    List<double[]> terms = parts.stream().map(values).toList();
    return parts.size() > 1
        && parts.stream().mapToInt(age -> end(age) - age.first()).sum() == end(wide) - wide.first()
        && IntStream.range(0, whole.length)
            .filter(cause -> whole[cause] >= 0)
            .allMatch(
                cause ->
                    Math.abs(
                            terms.stream().mapToDouble(term -> Math.max(0, term[cause])).sum()
                                - whole[cause])
                        <= ROUNDING * whole[cause]);
  }
}

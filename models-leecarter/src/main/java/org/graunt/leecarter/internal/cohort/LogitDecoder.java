package org.graunt.leecarter.internal.cohort;

import java.util.List;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.Stepper;

/**
 * Reads what another decoder gives for some causes as the odds of q, and turns them into rates.
 *
 * @param causes their positions; the other causes are rates already
 */
@Stored("logit-link")
public record LogitDecoder(Decoder odds, int[] causes) implements Decoder {
  /** Returns m = q/(1 − q/2) from q/(1 − q), in a form that takes odds of 0 and infinity. */
  public static double rate(double odds) {
    return 1 / (1 / odds + 0.5);
  }

  @Override
  public List<Index> indices() {
    return odds.indices();
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    Decoding inner = odds.start(paths, onNetRates);
    return (year, indices, rates) -> {
      inner.decode(year, indices, rates);
      for (int cause : causes) {
        for (int age = 0; age < rates.axes().ageCount(); age++) {
          toRates(rates.row(cause, age));
        }
      }
    };
  }

  private static void toRates(double[] row) {
    for (int path = 0; path < row.length; path++) {
      row[path] = rate(row[path]);
    }
  }

  @Override
  public int rowsKept() {
    return odds.rowsKept();
  }

  @Override
  public boolean isMonotone() {
    return odds.isMonotone();
  }
}

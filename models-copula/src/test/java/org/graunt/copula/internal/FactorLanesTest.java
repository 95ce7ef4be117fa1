package org.graunt.copula.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.graunt.copula.Family;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorLanesTest {
  private static final int CAUSES = 6;
  private static final int PATHS = 16;

  /**
   * The causes differ a hundredfold, the first sets in at 40, and the last is five times as
   * uncertain as the rest.
   */
  @ParameterizedTest
  @CsvSource({
    "GAUSSIAN, 0, 1, 0.00001",
    "GAUSSIAN, 0.5, 1, 0.02",
    "GAUSSIAN, 0.5, 5, 0.005",
    "GAUSSIAN, 0.9, 1, 0.15",
    "T, 0.5, 1, 0.015",
    "T, 0.2, 5, 0.005"
  })
  void aBlockStaysNearTheExactIntegrals(Family family, double theta, int width, double tolerance) {
    Crossing crossing = new Law(family, theta, 4, CAUSES, List.of()).crossing();
    Random random = new Random(1);
    double[][] scales =
        Matrices.tabulate(
            CAUSES,
            PATHS,
            (cause, path) -> Math.exp(random.nextGaussian() * (cause == CAUSES - 1 ? 1 : 0.2)));
    Crossing.Lanes lanes = crossing.lanes(PATHS);
    double[][] rows = new double[lanes.stateRows()][PATHS];
    double[][] states = new double[PATHS][crossing.stateSize()];
    double worst = 0;
    for (int age = 20; age < 100; age += width) {
      int x = age;
      double[][] rates =
          Matrices.tabulate(
              CAUSES,
              PATHS,
              (cause, path) ->
                  (cause == 0 ? Math.max(0, Math.min(1, (x - 40) / 40.0)) : 1)
                      * scales[cause][path]
                      * 1e-5
                      * Math.exp(0.1 * x - 0.9 * (cause % 5)));
      double[][] exact = Matrices.transpose(rates);
      lanes.toCrude(rows, width, rates);
      for (int path = 0; path < PATHS; path++) {
        crossing.toCrude(states[path], width, exact[path]);
        for (int cause = 0; cause < CAUSES; cause++) {
          double scale = exact[path][cause] + 1e-4 * Vectors.sum(exact[path]);
          worst = Math.max(worst, Math.abs(rates[cause][path] - exact[path][cause]) / scale);
        }
      }
    }

    assertThat(worst).isLessThan(tolerance);
  }
}

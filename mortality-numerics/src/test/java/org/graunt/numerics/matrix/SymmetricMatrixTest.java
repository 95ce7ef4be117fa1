package org.graunt.numerics.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SymmetricMatrixTest {
  private static SymmetricMatrix positive(int size, int bandwidth, Random random) {
    SymmetricMatrix matrix = new SymmetricMatrix(size, bandwidth);
    for (int first = 0; first < size; first++) {
      matrix.addOuter(first, random.doubles(Math.min(bandwidth + 1, size - first)).toArray(), 2);
      matrix.add(first, first, 0.1);
    }
    return matrix;
  }

  @Property(seed = "1", tries = 40)
  void solvingUndoesMultiplyingAndTheTraceIsThatOfTheColumnsSolved(
      @ForAll @IntRange(min = 1, max = 12) int size, @ForAll @IntRange(max = 6) int bandwidth) {
    Random random = new Random(size);
    SymmetricMatrix matrix = positive(size, bandwidth, random);
    SymmetricMatrix other = positive(size, bandwidth, random);
    Cholesky factor = matrix.factor().orElseThrow();
    double trace = 0;
    for (int column = 0; column < size; column++) {
      double[] unit = new double[size];
      unit[column] = 1;
      assertThat(factor.solve(matrix.times(unit))).containsExactly(unit, within(1e-10));
      trace += factor.solve(other.times(unit))[column];
    }
    assertThat(factor.traceOfSolve(other)).isCloseTo(trace, within(1e-9));
  }

  @Test
  void aSingularSystemIsSolvedWithItsAliasedUnknownAtZero() {
    SymmetricMatrix matrix = SymmetricMatrix.dense(3);
    matrix.addOuter(0, new double[] {1, 0, 1}, 1);
    matrix.addOuter(1, new double[] {1, 1}, 4);
    Cholesky factor = matrix.factor(1e-10);
    assertThat(factor.rank()).isEqualTo(2);
    assertThat(factor.logDeterminant()).isCloseTo(Math.log(4), within(1e-12));
    assertThat(factor.solve(new double[] {2, 12, 14}))
        .containsExactly(new double[] {2, 3, 0}, within(1e-12));
  }

  @Test
  void aSingularMatrixHasNoFactor() {
    SymmetricMatrix matrix = new SymmetricMatrix(2, 1);
    matrix.addOuter(0, new double[] {1, 2}, 1);
    assertThat(matrix.factor()).isEmpty();
  }
}

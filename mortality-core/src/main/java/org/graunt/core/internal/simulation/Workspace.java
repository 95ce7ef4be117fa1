package org.graunt.core.internal.simulation;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.graunt.api.Axes;
import org.graunt.api.Sex;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.LifeTable;
import org.graunt.api.spi.RateBlock;
import org.graunt.core.internal.lifetable.BlockLifeTable;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;

/**
 * The rows in which one thread works out a year of one block. Blocks keep only what they must
 * remember.
 */
final class Workspace {
  private final RateBlock decoded;
  private final Axes resultAxes;
  private final Map<Integer, RateBlock> closedByFirstReplacedAge = new HashMap<>();
  private final double[][] totals;
  private final double[][] singleAgeTotals;
  private final BlockLifeTable table;
  private final BlockLifeTable singleAgeTable;

  Workspace(Axes modelled, Axes resultAxes, Sex sex, LifeTable method, int paths) {
    this.resultAxes = resultAxes;
    this.decoded = RateBlock.allocate(modelled, paths);
    this.totals = Matrices.zeros(resultAxes.ageCount(), paths);
    this.table = new BlockLifeTable(method, sex, resultAxes.ages(), paths);
    SingleAges singles = SingleAges.of(resultAxes);
    this.singleAgeTotals = singles.spread(totals);
    this.singleAgeTable =
        singles.splitsBands() ? new BlockLifeTable(method, sex, singles.ages(), paths) : table;
  }

  RateBlock decoded() {
    return decoded;
  }

  /** Closes the decoded block. The ages that the closure leaves alone are shared, not copied. */
  RateBlock close(Closure.Closed closure) {
    RateBlock closed = closedByFirstReplacedAge.computeIfAbsent(closure.from(), this::closedBlock);
    closure.apply(decoded, closed);
    return closed;
  }

  private RateBlock closedBlock(int from) {
    int[] shared =
        resultAxes.ages().stream()
            .mapToInt(
                age ->
                    age.first() < from ? Collections.binarySearch(decoded.axes().ages(), age) : -1)
            .toArray();
    return RateBlock.view(
        resultAxes,
        (cause, age) ->
            shared[age] >= 0 ? decoded.row(cause, shared[age]) : new double[decoded.paths()]);
  }

  /** Sums the causes, and returns the all-cause rates by age and path. */
  double[][] sum(RateBlock rates) {
    for (int age = 0; age < totals.length; age++) {
      System.arraycopy(rates.row(0, age), 0, totals[age], 0, rates.paths());
      for (int cause = 1; cause < resultAxes.causeCount(); cause++) {
        Kernels.addScaled(1, rates.row(cause, age), totals[age]);
      }
    }
    return totals;
  }

  /** Returns the rows of the all-cause rates, by age and path. */
  double[][] totals() {
    return totals;
  }

  /** Returns the life table of the all-cause rates. */
  BlockLifeTable lifeTable() {
    table.compute(totals);
    return table;
  }

  /** Returns the same by single ages. It is to be called after {@link #lifeTable}. */
  BlockLifeTable singleAgeLifeTable() {
    if (singleAgeTotals.length > totals.length) {
      singleAgeTable.compute(singleAgeTotals);
    }
    return singleAgeTable;
  }
}

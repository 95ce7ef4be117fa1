package org.graunt.copula.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.numerics.kernel.Kernels;

/** {@link Nested} on a block: the lanes of each nest, and then those of the outer copula. */
final class NestedLanes implements Crossing.Lanes {
  /** One of the copulas, and where its state starts, for one path and for a block. */
  private record Part(Crossing crossing, Crossing.Lanes lanes, int firstValue, int firstRow) {
    double[][] rowsOf(double[][] state) {
      return Arrays.copyOfRange(state, firstRow, firstRow + lanes.stateRows());
    }
  }

  private final List<Nested.Nest> nests;
  private final List<Part> parts = new ArrayList<>();
  private final double[][] totals;

  NestedLanes(Nested nested, int paths) {
    this.nests = nested.nests();
    this.totals = new double[nests.size()][paths];
    int values = 0;
    int rows = 0;
    for (int part = 0; part <= nests.size(); part++) {
      Crossing crossing = part < nests.size() ? nests.get(part).inner() : nested.outer();
      Crossing.Lanes lanes = crossing.lanes(paths);
      parts.add(new Part(crossing, lanes, values, rows));
      values += crossing.stateSize();
      rows += lanes.stateRows();
    }
  }

  @Override
  public int stateRows() {
    return parts.stream().mapToInt(part -> part.lanes.stateRows()).sum();
  }

  @Override
  public void load(double[] state, double[][] rows) {
    for (Part part : parts) {
      int end = part.firstValue + part.crossing.stateSize();
      part.lanes.load(Arrays.copyOfRange(state, part.firstValue, end), part.rowsOf(rows));
    }
  }

  @Override
  public void toCrude(double[][] state, double width, double[][] rates) {
    for (int nest = 0; nest < totals.length; nest++) {
      int[] causes = nests.get(nest).causes();
      double[][] members = new double[causes.length][];
      Arrays.setAll(members, member -> rates[causes[member]]);
      parts.get(nest).lanes.toCrude(parts.get(nest).rowsOf(state), width, members);
      toShares(members, totals[nest]);
    }
    Part outer = parts.get(totals.length);
    outer.lanes.toCrude(outer.rowsOf(state), width, totals);
    for (int nest = 0; nest < totals.length; nest++) {
      for (int cause : nests.get(nest).causes()) {
        Kernels.multiply(rates[cause], totals[nest], rates[cause]);
      }
    }
  }

  private static void toShares(double[][] members, double[] total) {
    Arrays.fill(total, 0);
    for (double[] member : members) {
      Kernels.addScaled(1, member, total);
    }
    for (double[] member : members) {
      for (int path = 0; path < total.length; path++) {
        member[path] /= total[path] + Double.MIN_NORMAL;
      }
    }
  }
}

package org.graunt.numerics.matrix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.SparseMatrix.Entry;

/**
 * A sparse matrix as runs of equal entries down its diagonals. Times a vector, each run is one row
 * operation.
 */
final class Diagonals {
  /** A shorter run is not worth a call to a kernel. */
  private static final int SHORTEST = 8;

  private record Run(int row, int column, double value, int length) {}

  private final Run[] runs;
  private final Entry[] singles;

  Diagonals(List<Entry> entries) {
    List<Entry> ordered = new ArrayList<>(entries);
    ordered.sort(Comparator.comparingLong(Diagonals::place));
    List<Run> found = new ArrayList<>();
    List<Entry> rest = new ArrayList<>();
    for (int from = 0, to = 1; from < ordered.size(); from = to++) {
      Entry first = ordered.get(from);
      while (to < ordered.size()
          && place(ordered.get(to)) == place(first) + to - from
          && ordered.get(to).value() == first.value()) {
        to++;
      }
      if (to - from < SHORTEST) {
        rest.addAll(ordered.subList(from, to));
      } else {
        found.add(new Run(first.row(), first.column(), first.value(), to - from));
      }
    }
    this.runs = found.toArray(Run[]::new);
    this.singles = rest.toArray(Entry[]::new);
  }

  /** Counts along one diagonal after another. */
  private static long place(Entry entry) {
    return ((long) (entry.column() - entry.row()) << Integer.SIZE) + entry.row();
  }

  /** Adds this × vector to a sum, which must be another array. */
  void addProduct(double[] vector, double[] sum) {
    for (Run run : runs) {
      Kernels.addScaled(run.value, vector, run.column, sum, run.row, run.length);
    }
    for (Entry entry : singles) {
      sum[entry.row()] += entry.value() * vector[entry.column()];
    }
  }
}

package org.graunt.numerics.matrix;

import java.util.ArrayList;
import java.util.List;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.SparseMatrix.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A sparse matrix as runs of equal entries down its diagonals. Times a vector, each run is one row
 * operation.
 */
final class Diagonals {

  /** A shorter run is not worth a call to a kernel. */
  private static final int SHORTEST = 8;

  private static final class Run {
    final int row;
    final int column;
    final double value;
    int length;

    Run(Entry first) {
      this.row = first.row();
      this.column = first.column();
      this.value = first.value();
    }
  }

  private final Run[] runs;
  private final Entry[] singles;

  /** Finds the runs whose entries come in order, though others may come between them. */
  Diagonals(List<Entry> entries, int rows, int columns) {
    @Nullable Run[] latest = new Run[rows + columns];
    List<Run> found = new ArrayList<>();
    for (Entry entry : entries) {
      int diagonal = rows + entry.column() - entry.row();
      Run run = latest[diagonal];
      if (run == null || run.row + run.length != entry.row() || run.value != entry.value()) {
        run = new Run(entry);
        latest[diagonal] = run;
        found.add(run);
      }
      run.length++;
    }
    List<Entry> rest = new ArrayList<>();
    for (Run run : found) {
      for (int i = 0; run.length < SHORTEST && i < run.length; i++) {
        rest.add(new Entry(run.row + i, run.column + i, run.value));
      }
    }
    found.removeIf(run -> run.length < SHORTEST);
    this.runs = found.toArray(Run[]::new);
    this.singles = rest.toArray(Entry[]::new);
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

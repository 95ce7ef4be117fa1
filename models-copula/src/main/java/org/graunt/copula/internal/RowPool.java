package org.graunt.copula.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of paths that one thread uses again and again, so that they stay in the cache. */
final class RowPool {
  private static final ThreadLocal<RowPool> OWN = ThreadLocal.withInitial(RowPool::new);

  private final List<double[]> rows = new ArrayList<>();
  private int paths;
  private int used;

  /** Returns this thread's pool, and takes back all the rows that it gave out. */
  static RowPool reclaim(int paths) {
    RowPool pool = OWN.get();
    if (pool.paths != paths) {
      pool.rows.clear();
      pool.paths = paths;
    }
    pool.used = 0;
    return pool;
  }

  /** Returns a row with whatever it held. */
  double[] row() {
    if (used == rows.size()) {
      rows.add(new double[paths]);
    }
    return rows.get(used++);
  }

  double[][] zeros(int count) {
    double[][] zeros = new double[count][];
    for (int i = 0; i < count; i++) {
      zeros[i] = row();
      Arrays.fill(zeros[i], 0);
    }
    return zeros;
  }
}

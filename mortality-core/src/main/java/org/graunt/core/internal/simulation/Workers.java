package org.graunt.core.internal.simulation;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.api.spi.FitContext;

/**
 * Spreads numbered tasks over the threads of the current pool, each thread with a workspace of its
 * own.
 */
final class Workers<W> {
  private static final FitContext POOL = FitContext.seeded(0);

  /** One numbered task. Its result must not depend on which workspace it gets. */
  interface Task<W> {
    void run(W workspace, int number);
  }

  private final int threads;
  private final Supplier<W> source;

  /** They are made when they are first needed. */
  private List<W> workspaces = List.of();

  Workers(int threads, Supplier<W> workspace) {
    this.threads = threads;
    this.source = workspace;
  }

  /** Maps items in parallel, for tasks that need no workspace. */
  static <T, R> List<R> map(List<T> items, Function<T, R> task) {
    return POOL.map(items, task);
  }

  void forEach(int count, Task<W> task) {
    if (workspaces.isEmpty()) {
      workspaces = Stream.generate(source).limit(threads).toList();
    }
    AtomicInteger next = new AtomicInteger();
    map(
        workspaces,
        workspace -> {
          for (int number = next.getAndIncrement();
              number < count;
              number = next.getAndIncrement()) {
            task.run(workspace, number);
          }
          return workspace;
        });
  }
}

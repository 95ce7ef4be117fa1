package org.graunt.api.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** The randomness and the threads that a fit may use. */
public final class FitContext {
  private static final long FNV_PRIME = 0x100000001b3L;

  private final long seed;

  private FitContext(long seed) {
    this.seed = seed;
  }

  public static FitContext seeded(long seed) {
    return new FitContext(seed);
  }

  /** Returns a context whose streams depend only on this one's seed and the name. */
  public FitContext derive(String name) {
    long hash = new SplittableRandom(seed).nextLong();
    for (int i = 0; i < name.length(); i++) {
      hash = (hash ^ name.charAt(i)) * FNV_PRIME;
    }
    return new FitContext(hash);
  }

  /**
   * Returns a fresh stream that depends only on the seed and the name. Name it for the stratum and
   * the purpose, so that neither threads nor unrelated populations change a result.
   */
  public RandomGenerator random(String name) {
    return new SplittableRandom(derive(name).seed).split();
  }

  /**
   * Applies a task to each item in parallel, on the pool of the calling thread, and keeps their
   * order. If tasks fail, the failure of the earliest item is thrown.
   */
  public <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> task) {
    AtomicReferenceArray<Supplier<R>> outcomes = new AtomicReferenceArray<>(items.size());
    ForkJoinPool pool = ForkJoinTask.getPool();
    int threads =
        pool == null ? ForkJoinPool.getCommonPoolParallelism() + 1 : pool.getParallelism();
    // Each thread takes the next item when it is free, so that none is left alone with a long
    // share.
    AtomicInteger next = new AtomicInteger();
    Runnable takeTurns =
        () -> {
          for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            outcomes.set(i, attempt(task, items.get(i)));
          }
        };
    List<ForkJoinTask<?>> turns = new ArrayList<>();
    while (turns.size() < Math.min(threads, items.size())) {
      turns.add(ForkJoinTask.adapt(takeTurns));
    }
    ForkJoinTask.invokeAll(turns);
    List<R> results = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      results.add(outcomes.get(i).get());
    }
    return Collections.unmodifiableList(results);
  }

  private static <T, R> Supplier<R> attempt(Function<? super T, ? extends R> task, T item) {
    try {
      R result = task.apply(item);
      return () -> result;
    } catch (RuntimeException failure) {
      return () -> {
        throw failure;
      };
    }
  }
}

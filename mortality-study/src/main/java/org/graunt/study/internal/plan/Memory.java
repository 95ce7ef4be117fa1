package org.graunt.study.internal.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.graunt.api.Experience;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.Fit;
import org.graunt.core.Central;
import org.graunt.core.Pipeline;
import org.graunt.core.Progress;
import org.graunt.core.Projection;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.document.YamlText;
import org.graunt.study.internal.results.Hashes;

/** Keeps the latest data and fits, each under everything that decides it. Threads may share it. */
public final class Memory {
  /** Keeps nothing, and so never hashes a file. */
  public static final Memory NONE = new Memory(0);

  private final int capacity;
  private final Map<List<Object>, Experience> data = new LinkedHashMap<>();
  private final Map<List<Object>, Fit> fits = new LinkedHashMap<>();
  private final Map<List<Object>, Closure> closures = new LinkedHashMap<>();

  /** Keeps up to so many sets of data, and as many fits. */
  public Memory(int capacity) {
    this.capacity = capacity;
  }

  /** Reads the data of a plan, unless the same files were read in the same way before. */
  public Experience load(Plan plan) {
    if (capacity == 0) {
      return plan.load();
    }
    DataSelection selection = plan.selection();
    return recall(
        data,
        List.of(selection.catalogue(), identity(selection.spelling(), selection)),
        plan::load);
  }

  /** Runs a plan, without fitting if the same model was fitted to the same data before. */
  public Projection run(Plan plan, Experience experience, Progress progress) {
    if (capacity == 0 || plan.usesSavedFit()) {
      return plan.run(experience, progress);
    }
    Pipeline pipeline = plan.pipeline(experience).progress(progress);
    if (pipeline.horizon() == 0) {
      return pipeline.run(experience);
    }
    DataSelection selection = plan.selection();
    List<Object> key =
        List.of(
            selection.catalogue(),
            experience,
            identity(plan.modelSpelling(), selection),
            pipeline.seed(),
            pipeline.treated(),
            pipeline.codingBreaks());
    Fit fit = recall(fits, key, () -> fit(pipeline, experience, progress));
    if (!plan.isCentralOnly() || pipeline.closure().isEmpty()) {
      return pipeline.run(experience, fit);
    }
    // Closing each year is most of the work that is left in such a run.
    Node closure = plan.resolved(experience).find(StudyKeys.CLOSURE.name()).orElseThrow();
    Closure kept =
        recall(
            closures,
            List.of(key, identity(closure, selection)),
            () -> new KeptClosure(pipeline.closure().orElseThrow(), experience));
    return pipeline.closure(kept).run(experience, fit);
  }

  /** Fits in a least run of its own, so that the fit is kept even if the real run is cancelled. */
  private static Fit fit(Pipeline pipeline, Experience experience, Progress progress) {
    progress.update("Fitting", 0);
    pipeline.model().check(experience, pipeline.paths());
    return pipeline
        .withoutAssumptions()
        .withoutScenarios()
        .withoutAnalyses()
        .horizon(1)
        .paths(0)
        .central(Central.PATH)
        .progress(Progress.SILENT)
        .run(experience)
        .fit()
        .orElseThrow();
  }

  /** Returns the text of a key, with the hash of each file that it names. */
  private static List<Object> identity(Node spelling, DataSelection selection) {
    List<Object> parts = new ArrayList<>();
    parts.add(
        YamlText.of(
            spelling,
            name -> {
              Path file = Objects.requireNonNull(selection.inputs().get(name));
              // What cannot be hashed equals nothing, and is read each time.
              parts.add(Files.isRegularFile(file) ? Hashes.of(file) : new Object());
              return file.toString();
            }));
    return parts;
  }

  /** The work is done outside the lock, so that one long fit holds up no other study. */
  private <T> T recall(Map<List<Object>, T> kept, List<Object> key, Supplier<T> work) {
    T known;
    synchronized (this) {
      known = kept.get(key);
    }
    T value = known == null ? work.get() : known;
    synchronized (this) {
      kept.remove(key);
      kept.put(key, value);
      if (kept.size() > capacity) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return value;
  }
}

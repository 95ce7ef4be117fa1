package org.graunt.workbench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graunt.api.BadInputException;
import org.graunt.core.Progress;
import org.graunt.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * One run of a study's text, told as events: {@code data}, {@code central} and {@code result}, with
 * {@code progress} between them, or a {@code problem} in place of the rest.
 */
final class Job {
  /**
   * While a slider is being dragged, the next request comes sooner, and finds the processor free.
   */
  private static final int PAUSE_MILLIS = 300;

  private static final int PROGRESS_STEPS = 20;

  private final String text;
  private final Function<String, Study> parse;
  private final Inspector inspector;
  private final Preview preview;
  private final CountDownLatch cancelled = new CountDownLatch(1);
  private volatile @Nullable Outcome outcome;
  private volatile String reached = "";

  Job(String text, Function<String, Study> parse, Inspector inspector, Preview preview) {
    this.text = text;
    this.parse = parse;
    this.inspector = inspector;
    this.preview = preview;
  }

  void cancel() {
    cancelled.countDown();
  }

  @Nullable Outcome outcome() {
    return outcome;
  }

  /**
   * Runs until it is done or cancelled.
   *
   * @param scenario the one that the page shows, whose central path comes first
   * @param listener is called from any thread
   */
  void run(String scenario, Consumer<ObjectNode> listener) {
    Consumer<ObjectNode> send =
        event -> {
          stopIfCancelled();
          listener.accept(event);
        };
    try {
      if (!text.isBlank()) {
        steps(scenario, send);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | OutOfMemoryError | LinkageError | StackOverflowError failure) {
      if (cancelled.getCount() > 0) {
        listener.accept(problem(failure));
      }
    }
  }

  private void steps(String scenario, Consumer<ObjectNode> send) throws InterruptedException {
    Progress progress =
        (stage, fraction) -> {
          stopIfCancelled();
          String step = stage + (int) (PROGRESS_STEPS * fraction);
          if (!step.equals(reached)) {
            reached = step;
            send.accept(Json.event("progress").put("stage", stage).put("fraction", fraction));
          }
        };
    Study study = parse.apply(text);
    progress.update("Reading", 0);
    study.get("data").ifPresent(data -> inspector.describe(data, parse.apply(""), send));
    if (previews(study, scenario, progress, send)
        && cancelled.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
      return;
    }
    Outcome done = new Outcome(text, study.run(progress));
    progress.update("Drawing", 0);
    ObjectNode result = done.event();
    outcome = done;
    send.accept(result);
  }

  /** Some methods need paths, so only the full run can say whether the study is at fault. */
  private boolean previews(
      Study study, String scenario, Progress progress, Consumer<ObjectNode> send) {
    try {
      send.accept(
          Json.event("central")
              .putRawValue("data", Outcome.brief(preview.run(study, scenario, progress))));
      return true;
    } catch (BadInputException toldByTheFullRun) {
      return false;
    }
  }

  private void stopIfCancelled() {
    if (cancelled.getCount() == 0) {
      throw new CancellationException();
    }
  }

  private static ObjectNode problem(Throwable failure) {
    ObjectNode problem = Json.event("problem").put("key", "");
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException bad) {
        return problem.put("message", bad.getMessage()).put("key", bad.key().orElse(""));
      }
      if (cause instanceof OutOfMemoryError) {
        return problem.put(
            "message",
            "Graunt ran out of memory.\nReduce the paths, populations, ages, causes or scenarios.");
      }
    }
    return problem.put(
        "message",
        failure instanceof UncheckedIOException
            ? failure.getMessage()
            : "Graunt failed: "
                + failure
                + "\nThis is a fault in Graunt or in a plugin. Save the study, pass it to graunt run --debug, and report what that prints.");
  }
}

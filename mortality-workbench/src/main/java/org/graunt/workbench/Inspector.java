package org.graunt.workbench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * Tells how a study's files were read. It looks again only when the key {@code data} has changed.
 */
final class Inspector {
  private record Seen(String data, ObjectNode event) {}

  private volatile @Nullable Seen latest;

  /**
   * Sends the event {@code data}, with as much as can be known: files that make no forecast may
   * still be described.
   *
   * @param blank a study without keys, so that a fault in another key hides nothing
   */
  void describe(String data, Study blank, Consumer<ObjectNode> send) {
    Seen seen = latest;
    if (seen != null && seen.data.equals(data)) {
      send.accept(seen.event);
      return;
    }
    Study study = blank.set("data", data);
    ObjectNode event = Json.event("data");
    List<String> lines = orNothing(study, Study::inspect);
    lines.forEach(event.putArray("lines")::add);
    orNothing(study, Inspector::causes).forEach(event.putArray("causes")::add);
    Study ungrouped =
        Stream.of("data.causes", "data.causeMap", "data.splits")
            .reduce(study, Preview::without, (a, b) -> b);
    orNothing(ungrouped, Inspector::causes).forEach(event.putArray("sourceCauses")::add);
    latest = lines.isEmpty() ? null : new Seen(data, event);
    send.accept(event);
  }

  /** The run that follows meets the same fault, and reports it with its line. */
  private static List<String> orNothing(Study study, Function<Study, List<String>> look) {
    try {
      return look.apply(study);
    } catch (BadInputException toldByTheRun) {
      return List.of();
    }
  }

  private static List<String> causes(Study study) {
    Experience data = study.load();
    return data.strata().stream()
        .map(Observations::axes)
        .flatMap(axes -> axes.causes().stream())
        .distinct()
        .toList();
  }
}

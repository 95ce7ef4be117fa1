package org.graunt.study;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.Experience;
import org.graunt.api.table.Findings;
import org.graunt.core.Projection;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.plan.Plan;
import org.graunt.study.internal.results.Manifest;
import org.graunt.study.internal.results.Output;

/**
 * What a run or a backtest of a study gave, and the files that a {@link Destination} will write of
 * it. It is immutable, and each {@code with} returns a copy.
 */
public final class Results {
  /** Writes the bytes of a file. The caller closes the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** What stays the same when files are added. */
  private record Outcome(
      Study study,
      Plan plan,
      Optional<Experience> data,
      Optional<Projection> projection,
      Findings findings) {
    Node.Mapping resolved() {
      return data.map(plan::resolved).orElseGet(plan::resolvedWithoutData);
    }
  }

  private final Outcome outcome;
  private final List<Output> added;

  private Results(Outcome outcome, List<Output> added) {
    this.outcome = outcome;
    this.added = added;
  }

  static Results of(Study study, Plan plan, Projection projection) {
    return new Results(
        new Outcome(
            study,
            plan,
            Optional.of(projection.experience()),
            Optional.of(projection),
            projection.findings()),
        List.of());
  }

  static Results of(Study study, Plan plan, Optional<Experience> data, Findings findings) {
    return new Results(new Outcome(study, plan, data, Optional.empty(), findings), List.of());
  }

  /** Returns the study that ran, with every default filled in. */
  public Study study() {
    return outcome.study.with(outcome.resolved());
  }

  /** Returns the projection, which a backtest lacks, as does a study of bases without data. */
  public Optional<Projection> projection() {
    return outcome.projection;
  }

  /** Returns every table and every warning. */
  public Findings findings() {
    return outcome.findings;
  }

  /** Returns the labelled lines that tell a report's reader how it was made, in order. */
  public Map<String, String> facts() {
    Map<String, String> facts = ReportFacts.of(outcome.resolved(), outcome.data);
    if (outcome.projection.filter(ran -> ran.pipeline().model().isDeterministic()).isPresent()) {
      facts.replace("Paths", "none, as the model is deterministic");
    }
    return facts;
  }

  /** Returns each file but the manifest by its name. Nothing is written until it is asked for. */
  public Map<String, Content> files() {
    Map<String, Content> files = new LinkedHashMap<>();
    outputs().forEach(output -> files.put(output.name(), output.content()::writeTo));
    return files;
  }

  /** Adds a file, such as the report. The name must be a plain one that no other file has. */
  public Results with(String name, Content content) {
    return with(Output.of(name, content::writeTo));
  }

  private Results with(Output output) {
    return new Results(outcome, Stream.concat(added.stream(), Stream.of(output)).toList());
  }

  /** Adds a text for users to edit. A copy that they have edited is renamed, and never replaced. */
  public Results withEditable(String name, String text) {
    return with(Output.editable(name, text));
  }

  List<Output> outputs() {
    List<Output> own =
        outcome
            .projection
            .map(outcome.plan::outputs)
            .orElseGet(() -> Output.tables(outcome.findings));
    List<Output> all = new ArrayList<>(own);
    for (Output output : added) {
      if (all.stream().anyMatch(other -> other.name().equalsIgnoreCase(output.name()))) {
        throw new IllegalArgumentException("two results are called " + output.name());
      }
      all.add(output);
    }
    return all;
  }

  Manifest manifest() {
    return outcome.plan.manifest(outcome.resolved(), outcome.findings);
  }
}

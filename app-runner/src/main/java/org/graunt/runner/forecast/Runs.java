package org.graunt.runner.forecast;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graunt.api.table.Rows;
import org.graunt.report.Report;
import org.graunt.runner.terminal.ProgressBar;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.Destination;
import org.graunt.study.Results;
import org.graunt.study.Study;

/** The steps that commands take with a study: run it, add the report, write it and sum it up. */
public final class Runs {
  /** The name of the study that a command leaves among its results. */
  public static final String STUDY = "study.yaml";

  private static final String REPORT = "report.html";
  private static final int MOST_WARNINGS_SHOWN = 20;

  /** Writes the text of a report. */
  interface Page {
    void writeTo(Writer out) throws IOException;
  }

  private Runs() {}

  /**
   * Runs a study, writes its results, and sums them up.
   *
   * @param firstFacts lines for the top of the report
   * @param addFiles adds the command's own files
   */
  public static Results run(
      Study study,
      Destination folder,
      Terminal terminal,
      Map<String, String> firstFacts,
      UnaryOperator<Results> addFiles) {
    Results results;

    List<String> notes;
    try (ProgressBar progress = new ProgressBar(terminal)) {
      results = addFiles.apply(study.run(progress));
      progress.update("Writing", 0);
      notes = folder.write(wantsReport(results) ? withReport(results, firstFacts) : results);
    }

    warn(notes, results, terminal);
    results
        .projection()
        .ifPresent(
            projection ->
                Summary.of(projection, results.study().get("model.name").orElseThrow())
                    .forEach(terminal::say));
    AssumptionsSummary.of(results.findings()).forEach(terminal::say);
    BookSummary.of(results.findings()).forEach(terminal::say);
    sayWhere(folder, results, terminal);
    return results;
  }

  static boolean wantsReport(Results results) {
    return Boolean.parseBoolean(results.study().get("report").orElseThrow());
  }

  static void sayWhere(Destination folder, Results results, Terminal terminal) {
    terminal.say(
        "Results are in "
            + folder.path()
            + (wantsReport(results) ? ". Open " + folder.path().resolve(REPORT) + " first." : ""));
  }

  private static Results withReport(Results results, Map<String, String> firstFacts) {
    Map<String, String> facts = new LinkedHashMap<>(firstFacts);
    facts.putAll(results.facts());
    return withPage(results, page -> Report.write(results.findings(), facts, page));
  }

  static Results withPage(Results results, Page content) {
    return results.with(
        REPORT,
        out -> {
          Writer page = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          content.writeTo(page);
          page.flush();
        });
  }

  /**
   * Prints the notes of writing some results, and then their warnings. The summary has the failed
   * checks.
   */
  static void warn(List<String> notes, Results results, Terminal terminal) {
    List<String> warnings =
        Stream.concat(notes.stream(), results.findings().warnings().stream())
            .filter(text -> !text.startsWith(Rows.Check.FAILED))
            .toList();
    warnings.stream().limit(MOST_WARNINGS_SHOWN).forEach(terminal::warn);
    if (warnings.size() > MOST_WARNINGS_SHOWN) {
      terminal.warn(
          (warnings.size() - MOST_WARNINGS_SHOWN) + " more warnings are in manifest.json.");
    }
  }
}

package org.graunt.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.BadInputException;
import org.graunt.study.Plugins;
import org.graunt.study.Study;
import org.graunt.study.StudyRunner;
import org.jspecify.annotations.Nullable;

/**
 * The study that is being worked on, and its latest run. Its text is the only record of it, and the
 * page keeps none of its own, so a reload loses nothing. Threads may share it.
 */
final class Desk {
  /** Enough to go back and forth between a few models, each with its causes grouped and not. */
  private static final int FITS_KEPT = 6;

  private final StudyRunner runner;
  private final Folder folder;
  private final Preview preview;
  private Inspector inspector = new Inspector();
  private String text = "";
  private String name = "study.yaml";
  private String saved = "";
  private @Nullable Job job;

  Desk(Plugins plugins, Folder folder) {
    this.runner = StudyRunner.of(plugins).remembering(FITS_KEPT).confinedTo(folder.root());
    this.folder = folder;
    this.preview = new Preview(plugins);
  }

  Plugins plugins() {
    return runner.plugins();
  }

  Folder folder() {
    return folder;
  }

  private Study parse(String yaml) {
    return runner.parse(yaml, folder.home());
  }

  synchronized void open(String fileName, String content) {
    name = fileName.replaceFirst("(?i)\\.json$", ".yaml");
    text = content;
    saved = content;
  }

  /** Keeps an example's files as uploads, and makes its study the present one. */
  void open(Example example) throws IOException {
    String yaml = example.study();
    for (Map.Entry<String, String> file : example.files().get().entrySet()) {
      String kept =
          folder.upload(
              file.getKey(),
              new ByteArrayInputStream(file.getValue().getBytes(UTF_8)),
              Long.MAX_VALUE);
      yaml =
          yaml.replaceAll(
              "(?<![\\w/.-])" + Pattern.quote(file.getKey()), Matcher.quoteReplacement(kept));
    }
    write(yaml);
  }

  synchronized void write(String yaml) {
    text = yaml;
  }

  /** Sets a top-level key to a value in YAML, or removes it if the value is empty. */
  synchronized void set(String key, String value) {
    text = StudyText.with(text, key, value, this::parse);
  }

  /** Unless told to, it replaces only a file that still holds what was last opened or saved. */
  synchronized void save(String fileName, boolean replacesAny) throws IOException {
    folder.save(
        fileName,
        text,
        bytes -> {
          String there = new String(bytes, UTF_8).replace("\uFEFF", "").replace("\r\n", "\n");
          return replacesAny
              || there.equals(text)
              || (fileName.equals(name) && there.equals(saved));
        });
    name = fileName;
    saved = text;
  }

  /** Returns the study for the page: its text, and its keys too if the text is YAML. */
  synchronized ObjectNode state() {
    ObjectNode state =
        Json.event("study").put("text", text).put("name", name).put("isSaved", text.equals(saved));
    try {
      return state.set("keys", Json.parse(parse(text).json()));
    } catch (BadInputException toldByTheRun) {
      return state.putNull("keys");
    }
  }

  /**
   * Cancels the run before, and returns one of the present text, which has yet to be started.
   *
   * @param isFresh whether to look at the files again even if the key {@code data} is the same
   */
  synchronized Job next(boolean isFresh) {
    cancel();
    inspector = isFresh ? new Inspector() : inspector;
    job = new Job(text, this::parse, inspector, preview);
    return job;
  }

  synchronized void cancel() {
    if (job != null) {
      job.cancel();
    }
  }

  /** Returns the results of the study as it now stands, and never those of an earlier text. */
  synchronized Outcome outcome() {
    Outcome outcome = job == null ? null : job.outcome();
    if (outcome == null || !outcome.text().equals(text)) {
      throw new Refusal(
          Refusal.CONFLICT, "The study has no results yet. Wait for its run, or correct it.");
    }
    return outcome;
  }
}

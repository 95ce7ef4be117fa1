package org.graunt.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.graunt.api.BadInputException;
import org.graunt.study.Plugins;
import org.graunt.study.Study;
import org.graunt.study.StudyRunner;

/** Turns the files that a workbench is started with into its first study. */
final class Opening {
  /** Fewer than a run's default, so that intervals follow a change quickly. */
  static final int PATHS = 1000;

  private Opening() {}

  static Desk desk(Plugins plugins, Path start, List<Path> files) throws IOException {
    for (Path file : files) {
      if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
        throw new BadInputException(
                "there is no such file, or it may not be read.", "Name one study, or data files.")
            .at(file.toString());
      }
    }
    Path root = start.toRealPath();
    StudyRunner runner = StudyRunner.of(plugins);
    if (files.stream().noneMatch(file -> isStudy(file, runner))) {
      return withData(plugins, new Folder(root, root), files);
    }
    if (files.size() > 1) {
      throw new BadInputException(
          "a study cannot be opened together with other files.",
          "Name the study alone, and list its data under data.files.");
    }
    Path file = files.get(0);
    Path home = Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
    Desk desk = new Desk(plugins, new Folder(home.startsWith(root) ? root : home, home));
    desk.open(file.getFileName().toString(), textOf(file, runner));
    return desk;
  }

  /** Some publishers' data come as JSON too. */
  private static boolean isStudy(Path file, StudyRunner runner) {
    if (!file.toString().matches("(?is).*\\.json")) {
      return file.toString().matches("(?is).*\\.ya?ml");
    }
    try {
      Study study = runner.read(file);
      return study.get("data.files").or(() -> study.get("bases")).isPresent();
    } catch (BadInputException notAStudy) {
      return false;
    }
  }

  /** A study in another encoding than UTF-8 opens without its comments. */
  private static String textOf(Path file, StudyRunner runner) throws IOException {
    try {
      return Files.readString(file).replace("\uFEFF", "").replace("\r\n", "\n");
    } catch (CharacterCodingException e) {
      return runner.read(file).yaml();
    }
  }

  private static Desk withData(Plugins plugins, Folder folder, List<Path> files)
      throws IOException {
    List<String> names = new ArrayList<>();
    for (Path file : files) {
      if (file.toRealPath().startsWith(folder.root())) {
        names.add(folder.nameOf(file.toRealPath()));
      } else {
        try (InputStream in = Files.newInputStream(file)) {
          names.add(folder.upload(file.getFileName().toString(), in, Long.MAX_VALUE));
        }
      }
    }
    Desk desk = new Desk(plugins, folder);
    if (!names.isEmpty()) {
      desk.write("data:\n  files: " + Study.quote(names) + "\npaths: " + PATHS + "\n");
    }
    return desk;
  }
}

package org.graunt.runner.command;

import java.io.IOException;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.StudyRunner;

/** A command that works with studies or plugins. */
public interface Action {
  /**
   * Does the command's work, once its arguments have been read.
   *
   * @param runner has the installed plugins, and those of {@code --plugins}
   */
  void run(StudyRunner runner, Terminal terminal) throws IOException;
}

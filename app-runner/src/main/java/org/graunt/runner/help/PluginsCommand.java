package org.graunt.runner.help;

import java.util.List;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Kind;
import org.graunt.runner.command.Action;
import org.graunt.runner.terminal.Columns;
import org.graunt.runner.terminal.Terminal;
import org.graunt.study.OptionHelp;
import org.graunt.study.Plugins;
import org.graunt.study.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the extensions, or the options of one. */
@Command(name = "plugins", description = "List the installed methods, or the options of one.")
public final class PluginsCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A method, or a kind such as model.")
  private String name = "";

  @Override
  public void run(StudyRunner runner, Terminal terminal) {
    Plugins plugins = runner.plugins();
    List<Extension<?>> all = plugins.extensions();
    List<Extension<?>> named =
        all.stream().filter(extension -> extension.name().equalsIgnoreCase(name)).toList();
    List<Extension<?>> listed =
        all.stream()
            .filter(extension -> name.isEmpty() || extension.kind().name().equalsIgnoreCase(name))
            .toList();
    if (named.isEmpty() && listed.isEmpty()) {
      throw BadInputException.unknown(
          "method", name, all.stream().map(Extension::name).distinct().toList());
    }
    named.forEach(extension -> explain(extension, plugins, terminal));
    listed.stream().map(Extension::kind).distinct().forEach(kind -> list(kind, plugins, terminal));
    if (named.isEmpty()) {
      terminal.say("'graunt plugins NAME' shows the options of one.");
    }
  }

  private static void list(Kind<?> kind, Plugins plugins, Terminal terminal) {
    terminal.say(kind.name());
    Columns.align(
            plugins.extensions(kind).stream()
                .map(extension -> List.of(extension.name(), extension.summary()))
                .toList())
        .forEach(terminal::say);
    terminal.say("");
  }

  private static void explain(Extension<?> extension, Plugins plugins, Terminal terminal) {
    terminal.say(
        extension.name()
            + " ("
            + extension.kind().name()
            + ", from "
            + plugins.origin(extension)
            + ")");
    terminal.say(extension.summary());
    terminal.say(extension.options().isEmpty() ? "It has no options." : "");
    for (OptionHelp help : OptionHelp.of(extension.options())) {
      String fallback =
          help.option().isRequired()
              ? " (required)"
              : help.fallback().map(" (default: %s)"::formatted).orElse("");
      terminal.say("  " + help.key() + ": " + help.accepts() + fallback);
      terminal.say("      " + help.option().summary());
    }
  }
}

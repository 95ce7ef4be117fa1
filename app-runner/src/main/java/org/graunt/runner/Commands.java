package org.graunt.runner;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.graunt.guice.GrauntModule;
import org.graunt.runner.command.Action;
import org.graunt.runner.command.KeyFlags;
import org.graunt.runner.data.ConvertCommand;
import org.graunt.runner.data.InspectCommand;
import org.graunt.runner.demo.DemoCommand;
import org.graunt.runner.forecast.BacktestCommand;
import org.graunt.runner.forecast.CompareCommand;
import org.graunt.runner.forecast.ForecastCommand;
import org.graunt.runner.forecast.RunCommand;
import org.graunt.runner.help.CompletionCommand;
import org.graunt.runner.help.HelpCommand;
import org.graunt.runner.help.PluginsCommand;
import org.graunt.runner.help.ReferenceCommand;
import org.graunt.runner.help.SchemaCommand;
import org.graunt.runner.scaffold.NewPluginCommand;
import org.graunt.runner.terminal.Failures;
import org.graunt.runner.terminal.Terminal;
import org.graunt.runner.workbench.WorkbenchCommand;
import org.graunt.study.Plugins;
import org.graunt.study.StudyRunner;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;

/** Puts the command line together: picocli reads the arguments, and Guice wires the methods. */
final class Commands {
  private static final int HELP_WIDTH = 100;
  private static final List<Class<?>> ALL =
      List.of(
          DemoCommand.class,
          ForecastCommand.class,
          RunCommand.class,
          WorkbenchCommand.class,
          ConvertCommand.class,
          InspectCommand.class,
          BacktestCommand.class,
          CompareCommand.class,
          PluginsCommand.class,
          NewPluginCommand.class,
          ReferenceCommand.class,
          SchemaCommand.class,
          CompletionCommand.class,
          HelpCommand.class);
  private static final Set<Class<?>> ABOUT_THE_OTHERS =
      Set.of(CompletionCommand.class, HelpCommand.class);

  private final GrauntCommand graunt = new GrauntCommand();
  private final Terminal terminal;
  private final Failures failures;

  /**
   * The plugins take about as long to load as picocli and Guice together, so they load beside them.
   */
  private final CompletableFuture<Plugins> installed =
      CompletableFuture.supplyAsync(Plugins::installed);

  Commands(Terminal terminal) {
    this.terminal = terminal;
    this.failures = new Failures(terminal, graunt::isDebugging);
  }

  private StudyRunner wire() {
    Injector started = Guice.createInjector();
    return started.createChildInjector(new GrauntModule(plugins())).getInstance(StudyRunner.class);
  }

  /** Runs a command and returns its exit code. */
  int execute(String... args) {
    try {
      return lineFor(args)
          .setParameterExceptionHandler((mistake, given) -> failures.usage(mistake))
          .setExecutionExceptionHandler((failure, command, parsed) -> failures.report(failure))
          .setExecutionStrategy(this::dispatch)
          .execute(args);
    } catch (RuntimeException | Error failure) {
      return failures.report(failure);
    } finally {
      terminal.out().flush();
    }
  }

  /** If the arguments start with a command, no other is looked into. */
  private CommandLine lineFor(String... args) {
    CommandLine line = new CommandLine(graunt);
    List<Class<?>> named =
        ALL.stream()
            .filter(
                type ->
                    args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0])
                        && !ABOUT_THE_OTHERS.contains(type))
            .toList();
    for (Class<?> type : named.isEmpty() ? ALL : named) {
      CommandLine command = new CommandLine(type);
      if (type == ForecastCommand.class) {
        KeyFlags.addAllTo(command.getCommandSpec(), this::plugins);
      } else if (type == ConvertCommand.class || type == InspectCommand.class) {
        KeyFlags.addDataTo(command.getCommandSpec(), this::plugins);
      }
      line.addSubcommand(command);
    }
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(28);
  }

  private int dispatch(ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    if (!parsed.hasSubcommand()
        || !(parsed.subcommand().commandSpec().userObject() instanceof Action action)) {
      return new CommandLine.RunLast().execute(parsed);
    }
    try {
      action.run(wire(), terminal);
      return 0;
    } catch (IOException | RuntimeException failure) {
      return failures.report(failure);
    }
  }

  /** Returns the installed plugins, with those of {@code --plugins}. */
  private Plugins plugins() {
    Plugins plugins = installed.join();
    for (Path location : graunt.pluginLocations()) {
      plugins = plugins.with(location);
    }
    return plugins;
  }
}

package org.graunt.runner;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.graunt.numerics.kernel.Kernels;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every command takes. */
@Command(
    name = "graunt",
    description = "Forecasts mortality by cause of death.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nStart with 'graunt demo'. 'graunt COMMAND --help' explains a command.",
    versionProvider = GrauntCommand.Version.class)
final class GrauntCommand {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      order = 101,
      description = "Load the plugin jars in a folder, or one jar. May be repeated.")
  void addPlugins(List<Path> locations) {
    plugins.addAll(locations);
  }

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      order = 102,
      description = "Show the stack trace of an error.")
  private boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 103,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final Set<Path> plugins = new LinkedHashSet<>();

  Set<Path> pluginLocations() {
    return plugins;
  }

  boolean isDebugging() {
    return debug;
  }

  /** Tells the version, and whether the simulation runs on the Vector API. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "graunt "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "unpackaged"),
        "Java " + Runtime.version() + ", " + Kernels.name() + " kernels"
      };
    }
  }
}

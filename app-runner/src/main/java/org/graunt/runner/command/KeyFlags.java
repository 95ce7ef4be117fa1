package org.graunt.runner.command;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Stack;
import java.util.function.Supplier;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.study.OptionHelp;
import org.graunt.study.Plugins;
import org.graunt.study.Study;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The keys of a study as flags: {@code data.excludeYears} becomes {@code --exclude-years}. */
public final class KeyFlags {
  private static final String DATA = "data.";
  private static final Set<String> NOT_FLAGS = Set.of("version", "data", "data.files");
  private static final List<KeyFlag> FLAGS =
      OptionHelp.of(Plugins.none().studyKeys()).stream()
          .filter(help -> help.key().matches("(data\\.)?\\w+") && !NOT_FLAGS.contains(help.key()))
          .sorted(Comparator.comparing(help -> help.key().startsWith(DATA)))
          .map(KeyFlag::new)
          .toList();

  private KeyFlags() {}

  /** Declares a flag for every key on a command. The plugins are asked only for completion. */
  public static void addAllTo(CommandSpec command, Supplier<Plugins> plugins) {
    add(command, FLAGS, plugins);
  }

  /** Declares a flag for each key under {@code data} on a command. */
  public static void addDataTo(CommandSpec command, Supplier<Plugins> plugins) {
    add(command, FLAGS.stream().filter(flag -> flag.key().startsWith(DATA)).toList(), plugins);
  }

  private static void add(CommandSpec command, List<KeyFlag> flags, Supplier<Plugins> plugins) {
    for (KeyFlag flag : flags) {
      Option<?> option = flag.option();
      OptionSpec.Builder spec =
          OptionSpec.builder(flag.name())
              .order(1)
              .description(flag.description().replace("%", "%%"));
      if (option.type() instanceof OptionType.Flag) {
        spec.type(Boolean.class)
            .arity("0")
            .preprocessor(KeyFlags::takeTrueOrFalse)
            .negatable(option.defaultValue().equals(Optional.of(true)));
      } else {
        spec.type(List.class)
            .auxiliaryTypes(flag.takesFiles() ? Path.class : String.class)
            .paramLabel(flag.label());
      }
      if (option.type() instanceof OptionType.Nested<?> nested) {
        spec.completionCandidates(
            () -> plugins.get().extensions(nested.kind()).stream().map(Extension::name).iterator());
      } else if (option.type() instanceof OptionType.Choice<?> choice) {
        spec.completionCandidates(KeyFlag.labels(choice));
      }
      command.addOption(spec.build());
    }
  }

  /** Lets a switch be followed by true or false, and by nothing else, which could be a file. */
  private static boolean takeTrueOrFalse(
      Stack<String> words, CommandSpec command, ArgSpec flag, Map<String, Object> info) {
    if (words.isEmpty() || !words.peek().matches("(?i)true|false")) {
      return false;
    }
    flag.setValue(Boolean.valueOf(words.pop()));
    return true;
  }

  /** Returns a study with the flags that were given set in it. */
  static Study applied(CommandSpec command, Study study) {
    Study changed = study;
    for (KeyFlag flag : FLAGS) {
      OptionSpec declared = command.findOption(flag.name());
      Object given = declared == null ? null : declared.getValue();
      if (given != null) {
        List<?> values = given instanceof List<?> repeated ? repeated : List.of(given);
        changed = flag.setIn(changed, values.stream().map(Object::toString).toList());
      }
    }
    return changed;
  }
}

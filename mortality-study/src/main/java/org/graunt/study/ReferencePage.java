package org.graunt.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Kind;
import org.graunt.api.plugin.Option;
import org.graunt.core.Analysis;
import org.graunt.study.internal.plan.StudyKeys;
import org.graunt.study.internal.plugin.Catalogue;

/** The manual's page of every key, method and option, in Markdown. */
final class ReferencePage {
  private static final int FEWEST_SHARERS = 6;

  private final StringBuilder page = new StringBuilder();

  private ReferencePage() {}

  static String of(Catalogue catalogue) {
    ReferencePage reference = new ReferencePage();
    reference.paragraph("# Reference");
    reference.paragraph(
        """
        Every key of a [study](studies.md), and every method with its options.
        `graunt reference > docs/reference.md` writes this page from the declarations in the code.""");
    reference.paragraph("## Study keys");
    reference.table(new StudyKeys(catalogue).fixed());
    catalogue.extensions().stream()
        .map(Extension::kind)
        .distinct()
        .forEach(kind -> reference.section(kind, catalogue));
    return reference.page.toString().stripTrailing() + "\n";
  }

  private void section(Kind<?> kind, Catalogue catalogue) {
    paragraph(
        "## "
            + kind.name().substring(0, 1).toUpperCase(Locale.ROOT)
            + kind.name().substring(1).replace('-', ' '));
    if (kind.equals(Analysis.KIND)) {
      paragraph(
          "Each of these is a key of the study: `true` for its defaults, or a mapping of its options.");
    }
    List<Option<?>> shared = sharedOptions(catalogue.extensions(kind));
    if (!shared.isEmpty()) {
      paragraph("### Options that many share");
      paragraph("Each entry below names those of these options that it takes.");
      table(shared);
    }
    for (Extension<?> extension : catalogue.extensions(kind)) {
      paragraph("### `" + extension.name() + "`");
      paragraph(escaped(extension.summary()));
      table(extension.options().stream().filter(option -> !shared.contains(option)).toList());
      nameShared(extension.options().stream().filter(shared::contains).toList());
    }
  }

  /** Finds the declarations that many methods of a kind use. Of two with one name, the first. */
  private static List<Option<?>> sharedOptions(List<? extends Extension<?>> extensions) {
    List<Option<?>> all = new ArrayList<>();
    extensions.forEach(extension -> all.addAll(extension.options()));
    Set<String> names = new HashSet<>();
    return all.stream()
        .filter(option -> Collections.frequency(all, option) >= FEWEST_SHARERS)
        .filter(option -> names.add(option.name()))
        .toList();
  }

  private void nameShared(List<Option<?>> options) {
    if (!options.isEmpty()) {
      paragraph(
          options.stream()
              .map(option -> "`" + option.name() + "`")
              .collect(Collectors.joining(", ", "It takes the shared options ", ".")));
    }
  }

  private void table(List<Option<?>> options) {
    if (!options.isEmpty()) {
      paragraph(
          OptionHelp.of(options).stream()
              .map(ReferencePage::row)
              .collect(
                  Collectors.joining(
                      "\n", "| Key | Meaning | Value | Default |\n|---|---|---|---|\n", "")));
    }
  }

  private static String row(OptionHelp help) {
    return "| `%s` | %s | %s | %s |"
        .formatted(
            help.key(),
            escaped(help.option().summary()),
            escaped(help.accepts()),
            help.option().isRequired()
                ? "required"
                : help.fallback().map(value -> "`" + value.replace("|", "\\|") + "`").orElse(""));
  }

  private static String escaped(String text) {
    return text.replaceAll("[|*<]", "\\\\$0").replace('\n', ' ');
  }

  private void paragraph(String text) {
    page.append(text).append("\n\n");
  }
}

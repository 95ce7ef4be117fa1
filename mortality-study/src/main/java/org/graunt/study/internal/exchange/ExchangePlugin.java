package org.graunt.study.internal.exchange;

import java.nio.file.Path;
import java.util.List;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.core.Analysis;
import org.graunt.io.ActuarialTable;

/** Declares the study key {@code baseTable}. */
public final class ExchangePlugin implements Plugin {
  private static final Option<List<Path>> FILE =
      Option.of(
              "file",
              "An XTbML table of probabilities of death, or one for each sex.",
              new OptionType.InputFile().list())
          .required();
  private static final Option<String> TABLE =
      Option.of(
          "table",
          "In files with several tables, the one to use: its number, or words of its description.",
          new OptionType.Text());
  private static final Option<Integer> YEAR =
      Option.whole(
          "year",
          "The calendar year to which the table applies. Omitted, the last observed year.",
          1,
          2999);
  private static final Option<Sex> SEX =
      Option.choice(
          "sex",
          "The sex whose improvements apply. Omitted, the sex in the table's name or description, or else each sex.",
          Sex.class);

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Analysis.KIND,
            "baseTable",
            "Applies the projected improvements to a published base table.",
            List.of(FILE, TABLE, YEAR, SEX),
            ExchangePlugin::create));
  }

  private static Analysis create(Options options) {
    return new BaseTables(
        options.get(FILE).stream().map(file -> read(file, options.find(TABLE).orElse(""))).toList(),
        options.find(YEAR),
        options.find(SEX));
  }

  private static ActuarialTable read(Path file, String key) {
    ActuarialTable table = ActuarialTable.read(file, key);
    try {
      table.requireBaseTable();
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
    return table;
  }
}

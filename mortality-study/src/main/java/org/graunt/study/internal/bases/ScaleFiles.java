package org.graunt.study.internal.bases;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.core.basis.ImprovementScale;
import org.graunt.io.ActuarialTable;

/** Reads scales of improvement from XTbML, CSV and workbooks. */
final class ScaleFiles {
  private static final String[] AGE = {"age", "x"};
  private static final String[] YEAR = {"year", "calendar year"};
  private static final String[] IMPROVEMENT = {
    "improvement",
    "improvements",
    "improvement rate",
    "mortality improvement",
    "mi",
    "rate",
    "scale",
    "value"
  };

  /** No published scale falls or rises as much on average, and one in per cent would. */
  private static final double LARGEST_MEAN = 0.1;

  private ScaleFiles() {}

  /** Returns a file's scale for each sex. That of {@link Sex#TOTAL} applies to all. */
  static Map<Sex, ImprovementScale> read(Published source, Consumer<String> warnings) {
    return source.reading(
        () -> {
          Map<Sex, ImprovementScale> scales = new EnumMap<>(Sex.class);
          if (source.isXml()) {
            ActuarialTable table = ActuarialTable.read(source.file(), source.table());
            scales.put(table.sex().orElse(Sex.TOTAL), of(table));
          } else {
            new Grids(AGE, YEAR, IMPROVEMENT)
                .read(source.file(), warnings)
                .forEach((sex, cells) -> scales.put(sex, of(cells)));
          }
          return source.assign(scales);
        });
  }

  private static ImprovementScale of(ActuarialTable table) {
    if (!table.isImprovementScale()) {
      throw new BadInputException(
          "'" + table.name() + "' is not a scale of improvements.",
          "Put a table of probabilities of death under tables.");
    }
    return table
        .years()
        .map(years -> ImprovementScale.of(table.ages(), years, table::value))
        .orElseGet(() -> ImprovementScale.byAge(table.ages(), table::value));
  }

  private static ImprovementScale of(Map<Grids.At, Double> cells) {
    if (cells.values().stream().mapToDouble(Math::abs).average().orElse(0) > LARGEST_MEAN) {
      throw new BadInputException(
          "the improvements are over a tenth a year on average.",
          "Give each year's fall as a share: 1.5% is 0.015, and not 1.5 or 0.985.");
    }
    ImprovementScale.Source source =
        (age, year) -> cells.getOrDefault(new Grids.At(age, year), Double.NaN);
    Span ages = Grids.span(cells.keySet(), Grids.At::age);
    return cells.keySet().stream().anyMatch(at -> at.second() == Grids.NONE)
        ? ImprovementScale.byAge(ages, age -> source.improvement(age, Grids.NONE))
        : ImprovementScale.of(ages, Grids.span(cells.keySet(), Grids.At::second), source);
  }
}

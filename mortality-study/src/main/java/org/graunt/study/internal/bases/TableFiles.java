package org.graunt.study.internal.bases;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.core.basis.BaseTable;
import org.graunt.io.ActuarialTable;

/** Reads base tables from XTbML, CSV and workbooks. */
public final class TableFiles {
  private static final String[] AGE = {"age", "x", "issue age", "age at issue", "age x"};
  private static final String[] DURATION = {"duration", "policy year"};
  private static final String[] Q = {
    "q", "qx", "probability", "probability of death", "death probability", "mortality rate", "rate"
  };

  /** A greater duration must be a calendar year. */
  private static final int LONGEST_SELECT_PERIOD = 100;

  private TableFiles() {}

  /** Returns a file's table for each sex. That of {@link Sex#TOTAL} applies to all. */
  public static Map<Sex, BaseTable> read(Published source, Consumer<String> warnings) {
    return source.reading(
        () -> {
          Map<Sex, BaseTable> tables = new EnumMap<>(Sex.class);
          if (source.isXml()) {
            ActuarialTable table = ActuarialTable.read(source.file(), source.table());
            tables.put(table.sex().orElse(Sex.TOTAL), of(table));
          } else {
            new Grids(AGE, DURATION, Q)
                .read(source.file(), warnings)
                .forEach((sex, cells) -> tables.put(sex, of(cells)));
          }
          tables.replaceAll((sex, table) -> source.ages().map(table::ages).orElse(table));
          return source.assign(tables);
        });
  }

  /** Converts a published table, and refuses one that is not of yearly probabilities of death. */
  public static BaseTable of(ActuarialTable table) {
    table.requireBaseTable();
    return BaseTable.of(Span.from(0), table::value)
        .select(table.selectPeriod(), table::selectValue);
  }

  /**
   * A row with a duration is for an age at issue, and one without for an attained age. Durations
   * count from 1, unless there is a 0. If all rows have one, the last is the ultimate.
   */
  private static BaseTable of(Map<Grids.At, Double> cells) {
    List<Grids.At> select =
        cells.keySet().stream().filter(at -> at.second() != Grids.NONE).toList();
    ToDoubleBiFunction<Integer, Integer> q =
        (age, duration) -> cells.getOrDefault(new Grids.At(age, duration), Double.NaN);
    if (select.isEmpty()) {
      return BaseTable.of(Span.from(0), age -> q.applyAsDouble(age, Grids.NONE));
    }
    Span durations = Grids.span(select, Grids.At::second);
    if (durations.last() > LONGEST_SELECT_PERIOD) {
      throw new BadInputException(
          "the table is by calendar year, so it is no base table.", "Keep the q of one year.");
    }
    int first = Math.min(1, durations.first());
    int period = durations.last() - first + 1;
    boolean hasUltimate = select.size() < cells.size();
    return BaseTable.of(
            Span.from(0),
            age ->
                hasUltimate
                    ? q.applyAsDouble(age, Grids.NONE)
                    : q.applyAsDouble(age - period + 1, durations.last()))
        .select(period, (issueAge, year) -> q.applyAsDouble(issueAge, first + year - 1));
  }
}

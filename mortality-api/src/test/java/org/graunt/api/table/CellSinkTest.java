package org.graunt.api.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.Sex;
import org.junit.jupiter.api.Test;

class CellSinkTest {
  private static final AgeBand BAND = new AgeBand(1, 4);

  private static final class Collector implements CellSink {
    final List<List<Object>> rows = new ArrayList<>();
    private List<Object> row = new ArrayList<>();

    @Override
    public void label(Object label) {
      row.add(label);
    }

    @Override
    public void whole(long value) {
      row.add((int) value);
    }

    @Override
    public void number(double value) {
      row.add(value);
    }

    @Override
    public void endRow() {
      rows.add(row);
      row = new ArrayList<>();
    }
  }

  private record Other(String name, int count, double share) {}

  private static <R extends Record> void assertSendsItsCells(Class<R> type, R row) {
    Table<R> table = Table.of("table", type, List.of(row, row));
    Collector sink = new Collector();
    table.send(sink);
    assertThat(sink.rows).hasSize(2).isEqualTo(table.cells().toList());
  }

  @Test
  void everyTableSendsWhatItsCellsHold() {
    assertSendsItsCells(Other.class, new Other("a", 1, Double.NaN));
    assertSendsItsCells(
        Rows.Rate.class, new Rows.Rate("p", Sex.MALE, "s", 2020, BAND, "c", 1, 2, 3));
    assertSendsItsCells(Rows.Observed.class, new Rows.Observed("p", Sex.MALE, 2020, BAND, "c", 1));
    assertSendsItsCells(
        Rows.Fitted.class, new Rows.Fitted("p", Sex.MALE, 2020, BAND, "c", 1, 2, 3));
    assertSendsItsCells(
        Rows.LifeExpectancy.class,
        new Rows.LifeExpectancy("p", Sex.MALE, "s", Rows.Basis.COHORT, 2020, 65, 1, 2, 3));
  }
}

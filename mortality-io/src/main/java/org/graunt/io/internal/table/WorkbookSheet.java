package org.graunt.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.text.Archives;
import org.graunt.io.internal.text.Labels;
import org.graunt.io.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. A formula counts as its stored result. */
final class WorkbookSheet extends Sheet {
  private final byte[] workbook;
  private final int index;
  private final String tab;
  private final boolean countsFrom1904;
  private final List<List<String>> head = new ArrayList<>();

  private WorkbookSheet(String name, Dialect dialect, byte[] workbook, int index, String tab)
      throws IOException {
    super(name, dialect);
    this.workbook = workbook;
    this.index = index;
    this.tab = tab;
    try (SheetRows rows = new SheetRows(0, 0)) {
      this.countsFrom1904 = rows.book.isDate1904();
      for (String[] row = rows.next();
          row != null && rows.line() <= MOST_TITLES + 1;
          row = rows.next()) {
        while (head.size() < rows.line() - 1) {
          head.add(List.of());
        }
        head.add(List.of(row));
      }
    }
  }

  /** Returns the sheets that are not hidden. */
  static List<Sheet> all(Source source, Dialect dialect) {
    try {
      byte[] bytes = Archives.workbook(source);
      List<Sheet> sheets = new ArrayList<>();
      try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
        var tabs = book.getSheets().toList();
        for (var tab : tabs) {
          if (tab.getVisibility() == SheetVisibility.VISIBLE) {
            String name =
                source.name() + (tabs.size() == 1 ? "" : ", sheet " + Labels.quote(tab.getName()));
            String caption =
                tab.getName()
                    + (tabs.size() == 1 ? " " + source.name().replaceAll(".*[/\\\\]", "") : "");
            sheets.add(new WorkbookSheet(name, dialect, bytes, tab.getIndex(), caption));
          }
        }
      }
      return sheets;
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
              "this is not an xlsx workbook, or it is damaged (" + e.getMessage() + ").",
              "Save it again as .xlsx or CSV. Unpack a zip file that lies inside another.")
          .at(source.name());
    }
  }

  @Override
  public String caption() {
    return tab;
  }

  @Override
  public LocalDate dayZero() {
    return countsFrom1904 ? LocalDate.of(1904, 1, 1) : super.dayZero();
  }

  @Override
  int headLines() {
    return head.size();
  }

  @Override
  String text(int line) {
    return String.join(", ", head.get(line - 1));
  }

  @Override
  List<Candidate> splits(int line) {
    List<String> cells = head.get(line - 1);
    return String.join("", cells).isEmpty()
        ? List.of()
        : List.of(new Candidate(line, NO_SEPARATOR, cells));
  }

  @Override
  RowStream rowsBelow(Candidate header) throws IOException {
    return new SheetRows(header.line(), header.cells().size());
  }

  /** The rows below a line, made up to a width because a sheet stores no empty cells. */
  private final class SheetRows implements RowStream {
    private final ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(workbook));
    private final Stream<Row> stream = book.getSheet(index).orElseThrow().openStream();
    private final Iterator<Row> rows = stream.iterator();
    private final int below;
    private final int width;
    private long line;

    SheetRows(int below, int width) throws IOException {
      this.below = below;
      this.width = width;
    }

    @Override
    public String @Nullable [] next() throws IOException {
      try {
        while (rows.hasNext()) {
          Row row = rows.next();
          line = row.getRowNum();
          if (line > below) {
            return cells(row);
          }
        }
        return null;
      } catch (RuntimeException e) {
        // The library reports broken XML and wrong references in many unchecked ways.
        throw new IOException(e.getMessage(), e);
      }
    }

    private String[] cells(Row row) {
      String[] cells = new String[Math.max(width, row.getCellCount())];
      for (int column = 0; column < cells.length; column++) {
        cells[column] = row.getOptionalCell(column).map(SheetRows::spell).orElse("");
      }
      return cells;
    }

    /** A true number gets a fourth decimal where three could be taken for thousands. */
    private static String spell(Cell cell) {
      Object value = cell.getValue();
      if (value instanceof BigDecimal number) {
        String text = number.toString();
        return number.scale() == 3 ? text + "0" : text;
      }
      String text = value == null ? cell.getRawValue() : value.toString();
      return text == null ? "" : text.replace((char) 0xA0, ' ').strip();
    }

    @Override
    public long line() {
      return line;
    }

    @Override
    public void close() throws IOException {
      stream.close();
      book.close();
    }
  }
}

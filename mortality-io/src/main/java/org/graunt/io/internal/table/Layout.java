package org.graunt.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.text.Labels;

/** A table that has been found on a sheet, and can be read any number of times. */
public final class Layout {
  private final Sheet sheet;
  private final Sheet.Candidate found;
  private final Header header;
  private final UnaryOperator<String[]> rewrite;

  Layout(Sheet sheet, Sheet.Candidate found) {
    this.sheet = sheet;
    this.found = found;
    this.header = new Header(found.cells());
    this.rewrite = UnaryOperator.identity();
  }

  private Layout(Layout written, List<String> names, UnaryOperator<String[]> rewrite) {
    this.sheet = written.sheet;
    this.found = written.found;
    this.header = new Header(names);
    this.rewrite = row -> rewrite.apply(written.rewrite.apply(row));
  }

  /** Returns the table under another header, with each row passed through a function. */
  public Layout rewritten(List<String> names, UnaryOperator<String[]> rewrite) {
    return new Layout(this, names, rewrite);
  }

  public Sheet sheet() {
    return sheet;
  }

  public Header header() {
    return header;
  }

  /** Returns the lines above the header, joined by line breaks. */
  public String title() {
    List<String> lines = new ArrayList<>();
    for (int line = 1; line < found.line(); line++) {
      lines.add(sheet.text(line));
    }
    return Labels.narrow(String.join("\n", lines)).strip();
  }

  /** Starts at the first row below the header. */
  public TableReader open() {
    return new TableReader(this);
  }

  /** Returns an error that names the file and the header's line. */
  public BadInputException error(String problem, String remedy) {
    return new BadInputException(problem, remedy).at(place(found.line()));
  }

  /** Returns the position of the first of some synonyms, which must be there, and only once. */
  public int require(String... synonyms) {
    int column = header.find(synonyms);
    if (column < 0) {
      throw error(
          "there is no column '" + synonyms[0] + "'.",
          "Add it, or rename one of these: " + Labels.printable(Labels.some(header.names())) + ".");
    }
    return unique(column);
  }

  /** Returns a position, or -1, having refused a column whose name stands twice. */
  public int unique(int column) {
    if (column >= 0 && Collections.frequency(header.keys(), header.keys().get(column)) > 1) {
      throw error(
          "the column " + Labels.quote(header.name(column)) + " stands twice.",
          "Delete or rename one of the two.");
    }
    return column;
  }

  /** Returns the file and a line, for a message. */
  public String place(long line) {
    return sheet.name() + (isWorkbook() ? ", row " : ", line ") + line;
  }

  public boolean isWorkbook() {
    return found.separator() == Sheet.NO_SEPARATOR;
  }

  char separator() {
    return found.separator();
  }

  String[] rewrite(String[] row) {
    return rewrite.apply(row);
  }

  RowStream rows() throws IOException {
    return sheet.rowsBelow(found);
  }
}

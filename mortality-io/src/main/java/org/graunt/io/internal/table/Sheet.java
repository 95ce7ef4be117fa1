package org.graunt.io.internal.table;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.text.Source;

/** A text file, or one sheet of a workbook, in which a table may be found. */
public abstract class Sheet {
  /** The most rows that may stand above a header. */
  static final int MOST_TITLES = 100;

  /** The separator of a workbook's cells, which have none. */
  static final char NO_SEPARATOR = 0;

  private final String name;
  final Dialect dialect;

  /** One way to split one of the first lines. A text line has one for each separator in it. */
  record Candidate(int line, char separator, List<String> cells) {}

  Sheet(String name, Dialect dialect) {
    this.name = name;
    this.dialect = dialect;
  }

  /** Returns the sheets of a workbook, or the one sheet that a text file is. */
  public static List<Sheet> of(Source source, Dialect dialect) {
    if (source.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInputException(
              "this is a workbook in the old .xls format, or one with a password.",
              "Save it as .xlsx without a password, or as CSV.")
          .at(source.name());
    }
    return source.isZip()
        ? WorkbookSheet.all(source, dialect)
        : List.of(new TextSheet(source, dialect));
  }

  /** Returns what messages call it. */
  public String name() {
    return name;
  }

  /** Returns the name on its tab, or else that of its file, which may hint at what it holds. */
  public abstract String caption();

  /** Returns the day from which a spreadsheet counts the dates in it. */
  public LocalDate dayZero() {
    return LocalDate.of(1899, 12, 30);
  }

  /** Returns how many of the first lines may be looked at. */
  abstract int headLines();

  /** Returns the ways to split a line, counted from 1. An empty line has none. */
  abstract List<Candidate> splits(int line);

  /** Returns a line as one text. */
  abstract String text(int line);

  abstract RowStream rowsBelow(Candidate header) throws IOException;

  /** Finds the first row that passes for a header. */
  public Optional<Layout> find(Predicate<Header> isHeader) {
    Candidate fallback = null;
    for (int line = 1; line <= Math.min(headLines(), MOST_TITLES); line++) {
      for (Candidate candidate : splits(line)) {
        if (isHeader.test(new Header(candidate.cells()))) {
          if (dataFollow(candidate)) {
            return Optional.of(new Layout(this, candidate));
          }
          fallback = fallback == null || fallback.separator() == ' ' ? candidate : fallback;
        }
      }
    }
    return fallback == null ? Optional.empty() : Optional.of(new Layout(this, fallback));
  }

  /** Tells a header from a title with the same words, such as "Deaths by year and age". */
  private boolean dataFollow(Candidate header) {
    int line = header.line() + 1;
    while (line < headLines() && splits(line).isEmpty()) {
      line++;
    }
    for (Candidate next : line <= headLines() ? splits(line) : List.<Candidate>of()) {
      if (next.separator() == header.separator()
          && next.cells().size() >= new Header(header.cells()).size()) {
        for (String cell : next.cells()) {
          if (!cell.isEmpty() && Character.isDigit(cell.charAt(0))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns the likeliest header where none was recognised: the first of the widest rows. */
  public Optional<Layout> guess() {
    Candidate widest = null;
    int most = 0;
    for (int line = 1; line <= Math.min(headLines(), MOST_TITLES); line++) {
      for (Candidate candidate : splits(line)) {
        int width =
            candidate.separator() == ' '
                ? Math.min(2, candidate.cells().size())
                : new Header(candidate.cells()).size();
        if (width > most) {
          widest = candidate;
          most = width;
        }
      }
    }
    return widest == null ? Optional.empty() : Optional.of(new Layout(this, widest));
  }
}

package org.graunt.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.text.Formulas;
import org.graunt.io.internal.text.Labels;
import org.graunt.io.internal.text.Source;
import org.graunt.io.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the rows of a table. It passes over empty rows, repeats of the header and lines of
 * plain text, and every error that it makes names the file and the line.
 *
 * <pre>{@code
 * try (TableReader rows = TableReader.open(file, header -> header.has("age", "amount"))) {
 *   int amount = rows.require("amount", "sum assured");
 *   int lapse = rows.find("lapse");
 *   while (rows.next()) {
 *     add(rows.number(amount), rows.number(lapse));
 *   }
 * }
 * }</pre>
 */
public final class TableReader implements AutoCloseable {
  private static final Set<String> MISSING =
      Set.of(
          ".", "..", "...", ":", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "missing",
          "<na>");
  private static final int MOST_NOTES = 1000;

  private final Layout layout;
  private final RowStream rows;
  private final Numbers numbers;
  private final int width;
  private final List<String> notes = new ArrayList<>();
  private String[] row = {};
  private long firstNote;
  private boolean inFooter;

  TableReader(Layout layout) {
    this.layout = layout;
    this.numbers = new Numbers(layout);
    this.width = layout.header().size();
    try {
      this.rows = layout.rows();
    } catch (IOException e) {
      throw TextFiles.unreadable(layout.sheet().name(), e);
    }
  }

  /**
   * Opens the first table in a file whose header passes a test. If there is none, it opens the
   * likeliest, so that {@link #require} can say which column is missing.
   */
  public static TableReader open(Path file, Predicate<Header> isHeader) {
    return open(Source.of(file), isHeader, file.toString());
  }

  /** Opens a table that ships in a jar, beside a class. */
  public static TableReader resource(Class<?> owner, String name) {
    Source source =
        new Source(
            name, () -> Objects.requireNonNull(owner.getResourceAsStream(name), name), false);
    return open(List.of(source), header -> true, name);
  }

  private static TableReader open(List<Source> sources, Predicate<Header> isHeader, String name) {
    List<Sheet> sheets =
        sources.stream().flatMap(source -> Sheet.of(source, Dialect.DETECT).stream()).toList();
    return Stream.concat(
            sheets.stream().map(sheet -> sheet.find(isHeader)), sheets.stream().map(Sheet::guess))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException("the file is empty.", "Export or download it again.")
                    .at(name))
        .open();
  }

  public Header header() {
    return layout.header();
  }

  /** Returns the position of the first of some synonyms, or -1, whose cells are all empty. */
  public int find(String... synonyms) {
    return layout.unique(header().find(synonyms));
  }

  /** Returns the position of the first of some synonyms, or refuses the table. */
  public int require(String... synonyms) {
    return layout.require(synonyms);
  }

  /** Moves to the next row of data, if there is one. */
  public boolean next() {
    for (String[] cells = read(); cells != null; cells = read()) {
      row = cells;
      if (!repeatsHeader()) {
        row = layout.rewrite(cells);
      }
      int filled = row.length;
      while (filled > 0 && row[filled - 1].isEmpty()) {
        filled--;
      }
      if (filled == width && repeatsHeader()) {
        inFooter = false;
      } else if (filled > 0
          && (inFooter || opensFooter() || (filled == 1 && width > 1 && isProse(row[0])))) {
        note(Stream.of(row).filter(cell -> !cell.isEmpty()).collect(Collectors.joining(", ")));
      } else if (filled > 0) {
        requireWidth(filled);
        return true;
      }
    }
    return false;
  }

  private String @Nullable [] read() {
    try {
      return rows.next();
    } catch (IOException e) {
      throw TextFiles.unreadable(layout.sheet().name(), e);
    } catch (BadInputException e) {
      throw e.problem().startsWith(layout.sheet().name()) ? e : e.at(place());
    }
  }

  private boolean repeatsHeader() {
    for (int column = 0; column < width; column++) {
      if (column >= row.length || !row[column].equals(header().names().get(column))) {
        return false;
      }
    }
    return true;
  }

  /** A line break inside it is the sign of an open quotation mark that has swallowed rows. */
  private boolean isProse(String cell) {
    return !cell.matches("[\\d.]+") && (layout.isWorkbook() || cell.lines().count() == 1);
  }

  /** Three dashes in a row that is otherwise about empty begin a footer, as in WONDER's exports. */
  private boolean opensFooter() {
    for (String cell : row) {
      if (cell.length() > 2 && cell.charAt(1) == '-' && Formulas.unguard(cell).equals("---")) {
        inFooter = Stream.of(row).filter(other -> !other.isEmpty()).count() <= 2;
      }
    }
    return inFooter;
  }

  private void note(String text) {

    firstNote = notes.isEmpty() ? line() : firstNote;
    if (notes.size() < MOST_NOTES) {
      notes.add(text);
    }
  }

  private void requireWidth(int filled) {
    if (row.length < width) {
      throw error(
          "the row has " + row.length + " cells, but the header has " + width + ".",
          "Complete the row. The file may be cut short, or a quotation mark left open.");
    }
    if (filled > width) {
      throw error(
          "the row has " + filled + " cells, but the header has " + width + ".",
          "Name every column, and put quotes around cells that hold the separator, such as numbers with decimal commas.");
    }
  }

  /** Returns a cell as it is written, without the spaces around it. */
  public String raw(int column) {
    return column < 0 ? "" : row[column];
  }

  /** Returns a cell as a label, without the apostrophe that guards a formula. */
  public String text(int column) {
    return Labels.composed(Formulas.unguard(raw(column)));
  }

  /** Returns whether a cell is empty, or has a mark of a missing value such as {@code NA}. */
  public boolean isMissing(int column) {
    return raw(column).isEmpty() || MISSING.contains(raw(column).toLowerCase(Locale.ROOT));
  }

  /** Returns whether a cell starts like a number. */
  public boolean looksNumeric(int column) {
    return Labels.narrow(raw(column)).matches("[-+]?[.,]?\\d[\\d.,' ]*([eE][-+]?\\d+)?");
  }

  /** Returns a finite number, or NaN for a missing one, and refuses anything else. */
  public double number(int column) {
    String text = raw(column);
    if (text.isEmpty()) {
      return Double.NaN;
    }
    double value;
    try {
      value = numbers.parse(text, column);
    } catch (BadInputException e) {
      throw e.at(place());
    }
    if (Double.isFinite(value) || isMissing(column)) {
      return value;
    }
    throw badCell(
        column, "is not a number", "Correct it, or leave the cell empty if the value is missing.");
  }

  /** Returns a number that is not negative, or NaN for a missing one. */
  public double amount(int column) {
    double value = number(column);
    if (value < 0) {
      throw badCell(
          column, "is negative", "Correct it, or leave the cell empty if the value is missing.");
    }
    return value;
  }

  /**
   * Returns an {@link #amount} that has no fraction, so that 1,234 and 1.234 are both thousands.
   */
  public double count(int column) {
    String text = raw(column);
    boolean grouped =
        text.length() > 4
            && text.charAt(text.length() - 4) < '0'
            && text.matches("[1-9]\\d{0,2}([.,]\\d{3})+");
    return grouped ? Double.parseDouble(text.replaceAll("[.,]", "")) : amount(column);
  }

  /** Returns a whole number, which must be there. */
  public int whole(int column) {
    double value = number(column);
    if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
      throw badCell(column, "is not a whole number", "Give one in every row.");
    }
    return (int) value;
  }

  /** Returns the line on which this row begins. The file's first line is 1. */
  public long line() {
    return rows.line();
  }

  /** Returns the file and line, for a message. */
  public String place() {
    return layout.place(line());
  }

  /** Returns an error at this row. */
  public BadInputException error(String problem, String remedy) {
    return new BadInputException(problem, remedy).at(place());
  }

  /** Returns an error that quotes a cell of this row, followed by a fault such as "is negative". */
  public BadInputException badCell(int column, String fault, String remedy) {
    String name = column < 0 ? "" : header().name(column);
    return error(
        Labels.quote(raw(column)) + " in the column " + Labels.quote(name) + " " + fault + ".",
        remedy);
  }

  /** Returns the lines of text that were passed over, among them all below a {@code ---}. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** Returns what was guessed or passed over so far. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!notes.isEmpty()) {
      warnings.add(
          layout.place(firstNote)
              + ": text that is no row of the table was left out: "
              + Labels.quote(notes.get(0))
              + (notes.size() > 1 ? ", and " + (notes.size() - 1) + " more lines." : "."));
    }
    encodingWarning().ifPresent(warnings::add);
    return warnings;
  }

  /** Returns a warning if the encoding had to be guessed. */
  public Optional<String> encodingWarning() {
    return rows.guessedEncoding()
        ? Optional.of(
            layout.sheet().name()
                + " is not UTF-8, and its encoding was taken to be Windows-1252. If names look wrong, save it as UTF-8 or set data.encoding.")
        : Optional.empty();
  }

  @Override
  public void close() {
    try {
      rows.close();
    } catch (IOException e) {
      throw TextFiles.unreadable(layout.sheet().name(), e);
    }
  }
}

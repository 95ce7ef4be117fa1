package org.graunt.study.internal.cells;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** Recognises the row that a spreadsheet's user puts under a list to sum it up. */
public final class TotalRow {
  private static final Pattern WORDS =
      Pattern.compile(
          "(grand|sub)?totals?.*|.*totals?|sum|summe|somme|gesamt|insgesamt|totaal|totale|all");

  private static final Pattern WORD =
      Pattern.compile("(?i)(grand |sub-? ?)?totals?:?|sum|summe|somme|gesamt|totaal|totale");

  private TotalRow() {}

  /** Returns whether a name is such a word alone. */
  public static boolean isWord(String name) {
    return !name.isEmpty() && Character.isLetter(name.charAt(0)) && WORD.matcher(name).matches();
  }

  /** Returns whether any cell of the row calls it a total. */
  public static boolean isLabelled(TableReader rows) {
    return IntStream.range(0, rows.header().size())
        .anyMatch(column -> WORDS.matcher(Labels.key(rows.text(column))).matches());
  }
}

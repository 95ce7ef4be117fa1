package org.graunt.io.internal.text;

import java.util.regex.Pattern;
import org.graunt.api.BadInputException;

/**
 * Measures how much of one part of a workbook its reader will hold at once: a row of a sheet, and
 * the whole of the shared strings, the styles and the list of sheets.
 */
final class HeldText {
  private static final Pattern READ_WHOLE =
      Pattern.compile("(?i).*(sharedStrings|styles|workbook|content_types)[^/]*");

  /** The last four bytes of the tag that ends a row, with or without a prefix. */
  private static final int END_OF_ROW = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';

  private final String workbook;
  private final boolean sheet;
  private final boolean whole;
  private final long limit;
  private int lastBytes;
  private long held;

  HeldText(String workbook, String part, long limit) {
    this.workbook = workbook;
    this.sheet = part.contains("worksheets/");
    this.whole = READ_WHOLE.matcher(part).matches();
    this.limit = limit;
  }

  /** Takes the next bytes of the part, and refuses the workbook once they are too many. */
  void add(byte[] bytes, int offset, int count) {
    for (int i = offset; i < offset + count && (sheet || whole); i++) {
      lastBytes = (lastBytes << 8) | (bytes[i] & 0xFF);
      held = sheet && lastBytes == END_OF_ROW ? 0 : held + 1;
      if (held > limit) {
        throw new BadInputException(
                "the workbook has over %s MB of text in %s, which is more than this much memory can hold."
                    .formatted(limit >> 20, sheet ? "one row" : "its strings or styles"),
                "Save its table as CSV, or give Java more memory with -Xmx.")
            .at(workbook);
      }
    }
  }
}

package org.graunt.io.internal.text;

/** Bounds on input, all far above real files, past which a file is refused. */
public final class Limits {
  /** Bytes that one archive member may unpack to. WHO's largest part has under 200 MB. */
  public static final long UNPACKED_BYTES = 2L << 30;

  /** How many times its own size a file may unpack to. Real tables reach about 10. */
  public static final int PACKING_RATIO = 200;

  /** Bytes of a file that is read whole, such as a study. */
  public static final int SMALL_FILE_BYTES = 16 << 20;

  /** Bytes of an xlsx workbook, which is held in memory while its sheets are streamed. */
  public static final int WORKBOOK_BYTES =
      (int) Math.min(128 << 20, Runtime.getRuntime().maxMemory() / 4);

  /** Unpacked bytes of a workbook that are parsed at once. They take many times that in memory. */
  public static final long WORKBOOK_TEXT_BYTES = Runtime.getRuntime().maxMemory() / 16;

  /** Characters in one row. */
  public static final int ROW_LENGTH = 1 << 20;

  /** Cells in one row, which is also the width of a spreadsheet. */
  public static final int COLUMNS = 16_384;

  /** Files in one archive. */
  public static final int ARCHIVE_MEMBERS = 10_000;

  /** Numbers held at once: at most 200 million, and no more than fill a third of the heap. */
  public static final long CELLS =
      Math.min(200_000_000, Runtime.getRuntime().maxMemory() / (3 * Double.BYTES));

  private Limits() {}
}

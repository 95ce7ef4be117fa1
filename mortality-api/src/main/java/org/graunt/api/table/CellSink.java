package org.graunt.api.table;

/** Takes the cells of a {@link Table} one by one, row after row and in the order of its columns. */
public interface CellSink {
  /** Takes anything but a number. It stands for its {@code toString}. */
  void label(Object label);

  void whole(long value);

  /** Takes a number, or NaN for an empty cell. */
  void number(double value);

  void endRow();
}

package org.graunt.study.internal.cells;

/** Which comes first in a date such as 03/04/1948. */
public enum DateOrder {
  /** Day, month and year. */
  DMY,
  /** Month, day and year. */
  MDY
}

package org.graunt.api.product;

/** Whether an instalment is paid at the start or at the end of the period that it is for. */
public enum Timing {
  ADVANCE,
  ARREARS
}

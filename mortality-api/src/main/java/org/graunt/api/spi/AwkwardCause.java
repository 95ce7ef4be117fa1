package org.graunt.api.spi;

/** What a pipeline looks for in the data, and treats before a model sees them. */
public enum AwkwardCause {
  /** Small counts were withheld by the publisher, and appear as zeros. */
  SUPPRESSED,
  /** A cause is seen only in a pandemic. */
  PANDEMIC,
  /** A cause appears, vanishes or jumps with a change of coding. */
  RECODED
}

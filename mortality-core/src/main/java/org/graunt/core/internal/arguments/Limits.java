package org.graunt.core.internal.arguments;

/** The bounds that setters and the options of a study share. */
public final class Limits {
  /** The most bootstrap samples that a setter or a study can ask for. */
  public static final int MOST_SAMPLES = 100_000;

  private Limits() {}
}

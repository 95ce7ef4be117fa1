package org.graunt.improvement.internal.scale;

/** Improvements at every age and in every year, as falls of log q or of log m. */
public interface Scale {
  /** Returns the fall from the year before to this one. */
  double fall(int age, int year);

  /** Returns the logarithm that falls, given a central rate. */
  double link(double rate);

  /** Returns the central rate that has such a logarithm. */
  double rate(double link);
}

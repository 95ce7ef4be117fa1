package org.graunt.api.spi;

/**
 * The decoder of a model that defines an improvement at every age, as a projection scale does. At
 * the ages that a closure replaces or adds, the closure then sets the rates of the last observed
 * year only, and these improvements carry them on.
 */
public interface ImprovingDecoder extends Decoder {
  /**
   * Returns the all-cause rate at a single age in a fitted or projected year.
   *
   * @param before the rate at that age in the year before
   */
  double improved(double before, int age, int year);
}

package org.graunt.api.spi;

/**
 * The decoder of a model that defines an improvement at every age, as a projection scale does. At
 * the ages that a closure replaces or adds, the closure then sets the rates of the last observed
 * year only, and these improvements carry them on.
 */
public interface ImprovingDecoder extends Decoder {
  /**
   * Carries the all-cause rate at a single age from one fitted or projected year to another, which
   * may be earlier.
   */
  double carried(double rate, int age, int from, int to);
}

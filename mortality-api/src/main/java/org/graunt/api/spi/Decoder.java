package org.graunt.api.spi;

import java.util.List;
import java.util.Optional;
import org.graunt.api.Axes;
import org.graunt.api.plugin.Stored;

/**
 * Turns indices into the rates of one stratum. A model that wraps others lists their indices one
 * after another and hands each inner decoder its rows. To be saved, a decoder is a {@link Stored}
 * record.
 */
public interface Decoder {
  /** Returns the indices that it reads, in the order of the rows that it is handed. */
  List<Index> indices();

  /**
   * Starts one block of paths.
   *
   * @param onNetRates to be applied to net rates each year before crude ones are formed; a model
   *     without {@link Model#hasNetRates net rates} ignores it, and a wrapper passes it on
   */
  Decoding start(int paths, Stepper onNetRates);

  /**
   * Returns whether each rate is a monotone function of the current value of at most one index.
   * Bounds by cause then come from the bounds of the indices, which saves most of the time and
   * memory.
   */
  default boolean isMonotone() {
    return false;
  }

  /**
   * Returns how many numbers a {@link Decoding} remembers for each path, so that memory can be
   * budgeted.
   */
  default int rowsKept() {
    return 0;
  }

  /**
   * Returns a shortcut to the bounds, for a model that makes the all-cause rate without the causes,
   * and whose paths depart from their central rates smoothly over age and time. Its decoding must
   * remember nothing. A simulation that changes nothing by cause then works out the causes at a few
   * ages and years only, and interpolates all bounds between a few ages.
   *
   * @param axes those of the rates
   */
  default Optional<Outline> outline(Axes axes) {
    return Optional.empty();
  }

  /**
   * The rates of all causes together at every age, and of each cause at a few. It is shared between
   * threads.
   */
  interface Outline {
    /** Returns the positions of those few ages in rising order, with the first and the last. */
    int[] ages();

    /** Prepares a projected year, once for all blocks of paths. */
    Year year(int year);

    /** One year of an outline. */
    @FunctionalInterface
    interface Year {
      /**
       * Writes the same rates as a {@link Decoding} would.
       *
       * @param totals by age and path
       * @param causes by position among {@link #ages}, cause and path; or empty, if only the totals
       *     are wanted
       */
      void decode(double[][] indices, double[][] totals, double[][][] causes);
    }
  }

  /**
   * The decoder of one block of paths. It is called once for each projected year, in order, by one
   * thread at a time, and may remember earlier years. Many blocks are alive at once, so it should
   * keep nothing else.
   */
  @FunctionalInterface
  interface Decoding {
    /**
     * Writes every rate of a year.
     *
     * @param indices the year's values by index and path, to be read only
     */
    void decode(int year, double[][] indices, RateBlock rates);
  }
}

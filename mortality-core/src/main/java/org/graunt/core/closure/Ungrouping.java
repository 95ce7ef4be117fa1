package org.graunt.core.closure;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.spi.RateBlock;
import org.graunt.numerics.kernel.Kernels;

/**
 * Turns the bands below the law's first age into single ages. The exposures are split first, then
 * each cause's deaths. A single age's rate is its band's rate times a factor, so paths reuse the
 * factors, and a rate that is 0 or missing stays so.
 */
final class Ungrouping {
  /** The log of how far the rate at age 0 stands above a smooth curve through childhood. */
  private static final double INFANT_EXCESS = 3.3;

  /** Exposures are scaled to this mean count by age, at which the curve all but interpolates. */
  private static final double EXPOSURE_COUNT = 1e5;

  private final BandRates bands;
  private final int[] bandOf;

  /** By cause, and by single age from the first. */
  private final double[][] factors;

  private Ungrouping(BandRates bands, int[] bandOf, double[][] factors) {
    this.bands = bands;
    this.bandOf = bandOf;
    this.factors = factors;
  }

  static Ungrouping of(BandRates bands, int from) {
    int youngest = bands.age(0).first();
    int[] bandOf = new int[from - youngest];
    boolean wide = false;
    for (int age = 0, band = 0; age < bandOf.length; age++) {
      band += bands.age(band).contains(youngest + age) ? 0 : 1;
      bandOf[age] = band;
      wide |= !bands.age(band).isSingle();
    }
    return new Ungrouping(bands, bandOf, wide ? factors(bands) : new double[0][]);
  }

  private static double[][] factors(BandRates bands) {
    // Infants, where they have a band of their own, say nothing about the shape of childhood.
    int first = bands.age(0).equals(AgeBand.single(0)) ? 1 : 0;
    int end = bands.ages().size() - (bands.rates().axes().ageSpan().isOpen() ? 1 : 0);
    List<AgeBand> ages = bands.ages().subList(first, end);
    double[] exposures = Arrays.copyOfRange(bands.exposures(), first, end);
    CompositeLink model = new CompositeLink(ages);
    double[] lived = livedParts(model, exposures);
    double[] base = base(ages, exposures, lived);
    double[][] factors = new double[bands.causeCount()][first + lived.length];
    for (int cause = 0; cause < factors.length; cause++) {
      double[] deaths = new double[exposures.length];
      for (int band = 0; band < deaths.length; band++) {
        double rate = bands.rates().rate(cause, first + band);
        deaths[band] = exposures[band] > 0 ? rate * exposures[band] : Double.NaN;
      }
      double[] died = model.split(deaths, base);
      for (int x = 0; x < died.length; x++) {
        factors[cause][first + x] = died[x] / lived[x];
      }
    }
    return factors;
  }

  /** Returns the part of its band's exposure that is lived at each single age. */
  private static double[] livedParts(CompositeLink model, double[] exposures) {
    double total = Arrays.stream(exposures).filter(exposure -> exposure > 0).sum();
    double scale = EXPOSURE_COUNT * model.ageCount() / total;
    double[] counts =
        Arrays.stream(exposures).map(lived -> lived > 0 ? lived * scale : Double.NaN).toArray();
    double[] even = new double[model.ageCount()];
    Arrays.fill(even, 1);
    return model.split(counts, even);
  }

  /** Returns single-age exposures times the steep fall of early childhood, which is not smooth. */
  private static double[] base(List<AgeBand> ages, double[] exposures, double[] lived) {
    double[] base = new double[lived.length];
    int x = 0;
    for (int band = 0; band < exposures.length; band++) {
      for (int age = ages.get(band).first(); age <= ages.get(band).last(); age++, x++) {
        double childhood = Math.exp(age == 0 ? INFANT_EXCESS : 1.0 / age);
        base[x] = (exposures[band] > 0 ? exposures[band] : 1) * lived[x] * childhood;
      }
    }
    return base;
  }

  private boolean splits(int age) {
    return !bands.age(bandOf[age]).isSingle();
  }

  /** Returns the rate at a position among the single ages. */
  double rate(int cause, int age) {
    double rate = bands.rates().rate(cause, bandOf[age]);
    return splits(age) ? rate * factors[cause][age] : rate;
  }

  void apply(RateBlock paths, RateBlock closed) {
    for (int age = 0; age < bandOf.length; age++) {
      for (int cause = 0; splits(age) && cause < factors.length; cause++) {
        Kernels.affine(
            0, factors[cause][age], paths.row(cause, bandOf[age]), closed.row(cause, age));
      }
    }
  }

  List<String> warnings() {
    AgeBand youngest = bands.age(0);
    return youngest.first() == 0 && !youngest.isSingle()
        ? List.of(
            "the band %s does not set infants apart, so its deaths are split by a typical curve of childhood."
                .formatted(youngest))
        : List.of();
  }
}

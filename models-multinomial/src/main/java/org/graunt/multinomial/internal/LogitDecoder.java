package org.graunt.multinomial.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.Rates;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;

/**
 * Decodes log m = regression + the cause's yearly departure + its lasting error + the lasting error
 * of all causes.
 *
 * @param lastYear the last year that had weight
 * @param causes the position on the axes of each cause of the regression, in rising order
 * @param held the constant rates of the other causes, by cause and age
 * @param errors one for each cause of the regression, and a last one that they all share
 */
@Stored("multinomial")
public record LogitDecoder(
    Predictor predictor,
    int lastYear,
    int[] causes,
    double[][] held,
    List<Index> departures,
    List<ErrorField> errors)
    implements Decoder {
  private static final double[][] NO_COEFFICIENTS = {};

  public static LogitDecoder of(
      Regression fit, Predictor predictor, List<Rates> fitted, double[][] held) {
    Trials trials = fit.trials();
    List<Index> departures = new ArrayList<>();
    List<ErrorField> errors = new ArrayList<>();
    for (int cause : IntStream.range(0, trials.causes().length).toArray()) {
      Overdispersion excess = new Overdispersion(trials, fitted, other -> other == cause);
      departures.add(excess.departures(trials.causeName(cause)));
      errors.add(
          ErrorField.of(
              trials, trials.causeName(cause), excess, age -> fit.samplingCovariance(cause, age)));
    }
    errors.add(
        ErrorField.of(
            trials,
            Axes.ALL,
            new Overdispersion(trials, fitted, any -> true),
            age -> NO_COEFFICIENTS));
    int lastYear = trials.all().stream().mapToInt(trials::year).max().orElseThrow();
    return new LogitDecoder(
        predictor, lastYear, trials.causes(), held, List.copyOf(departures), List.copyOf(errors));
  }

  @Override
  public List<Index> indices() {
    return Stream.concat(
            departures.stream(), errors.stream().flatMap(field -> field.draws().stream()))
        .toList();
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    return (year, values, rates) -> {
      double[] shared = new double[paths];
      for (int age = 0; age < rates.axes().ageCount(); age++) {
        decode(year, ErrorField.Blend.at(rates.axes(), age), values, shared, rates);
        for (int cause = 0; cause < held.length; cause++) {
          if (Arrays.binarySearch(causes, cause) < 0) {
            Arrays.fill(rates.row(cause, age), held[cause][age]);
          }
        }
      }
    };
  }

  private void decode(
      int year, ErrorField.Blend blend, double[][] values, double[] shared, RateBlock rates) {
    double[] basis = predictor.basis(year);
    double[] logRates = predictor.logRates(blend.age(), basis);
    double deviation = deviation(causes.length, blend.age(), year, basis);
    int draw = draw(causes.length, blend);
    Kernels.affine(0, deviation * blend.younger(), values[draw], shared);
    Kernels.addScaled(deviation * blend.older(), values[draw + 1], shared);
    for (int cause = 0; cause < causes.length; cause++) {
      double[] row = rates.row(causes[cause], blend.age());
      deviation = deviation(cause, blend.age(), year, basis);
      draw = draw(cause, blend);
      Kernels.combine(
          logRates[cause],
          1,
          values[cause],
          deviation * blend.younger(),
          values[draw],
          deviation * blend.older(),
          values[draw + 1],
          row);
      Kernels.addScaled(1, shared, row);
      Kernels.exp(row, row);
    }
  }

  private double deviation(int field, int age, int year, double[] basis) {
    return errors.get(field).spreads().get(age).standardDeviation(basis, year - lastYear);
  }

  /** Returns the row of a field's draw at the younger of the two knots. */
  private int draw(int field, ErrorField.Blend blend) {
    return departures.size() + field * errors.get(field).draws().size() + blend.knot();
  }
}

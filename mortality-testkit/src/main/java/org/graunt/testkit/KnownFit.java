package org.graunt.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.Stepper;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Scope;

/** Decodes a synthetic population's own indices, one for each cause, into its true rates. */
record KnownFit(Synthetic truth, Sex sex, int firstYear, List<Index> indices) implements Decoder {
  static Fit of(Synthetic truth, Observations data) {
    Axes axes = data.axes();
    Sex sex = data.stratum().sex();
    List<Index> indices =
        IntStream.range(0, axes.causeCount())
            .mapToObj(
                cause ->
                    Index.of(
                        Scope.of(data.stratum(), axes.causes().get(cause)),
                        "k",
                        data.years(),
                        data.years().stream().mapToDouble(year -> truth.k(cause, year)).toArray()))
            .toList();
    List<Rates> fitted =
        data.years().stream()
            .mapToObj(
                year -> Rates.of(year, axes, (cause, age) -> truth.rate(sex, cause, age, year)))
            .toList();
    return new Fit(
        List.of(
            new StratumFit(
                data.stratum(), new KnownFit(truth, sex, data.years().first(), indices), fitted)),
        List.of(new Fit.Estimation(Scope.of(data.stratum()), 0, true)),
        Findings.NONE);
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    return (year, k, rates) -> {
      for (int cause = 0; cause < k.length; cause++) {
        double[] index = k[cause];
        for (int age = 0; age < rates.axes().ageCount(); age++) {
          double level = truth.rate(sex, cause, age, firstYear);
          double loading = truth.b(age);
          Arrays.setAll(rates.row(cause, age), path -> level * Math.exp(loading * index[path]));
        }
      }
    };
  }
}

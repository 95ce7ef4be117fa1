package org.example.laws;

import java.util.*;
import org.graunt.api.*;
import org.graunt.api.plugin.*;
import org.graunt.api.spi.*;
import org.graunt.api.table.*;
import org.graunt.core.model.*;
import org.graunt.numerics.fit.*;

/** Fits log m = k0 + k1·(age − 70) to each cause and year, by Poisson likelihood. */
public final class Gompertz implements Plugin {
  public List<Extension<?>> extensions() {
    return List.of(new Extension<>(Model.KIND, "gompertz", "A line in age.", List.of(), none -> Model.perStratum(Gompertz::fit)));
  }

  private static Fit fit(Observations data, FitContext context) {
    double[] ages = data.axes().ages().stream().mapToDouble(band -> band.first() - 70).toArray();
    double[] ones = Arrays.stream(ages).map(age -> 1).toArray();
    LogLinear rates = LogLinear.on(data.axes());
    for (int cause = 0; cause < data.axes().causeCount(); cause++) {
      DeathCounts counts = DeathCounts.of(data, cause);
      double[][] k = new double[2][counts.years()];
      for (int t = 0; t < counts.years(); t++) {
        Regression line = new Regression(Response.POISSON, 2);
        for (int x = 0; x < ages.length; x++) { // A hundredth of a death keeps a year without any finite.
          line.add(counts.deaths()[x][t] + 0.01, counts.exposures()[x][t], 1, ages[x]);
        }
        double[] found = counts.hasYear(t) ? line.fit().coefficients() : new double[] {Double.NaN, Double.NaN};
        k[0][t] = found[0];
        k[1][t] = found[1];
      }
      Scope scope = Scope.of(data.stratum(), data.axes().causes().get(cause));
      rates.term(cause, Index.of(scope, "k0", data.years(), k[0]), ones);
      rates.term(cause, Index.of(scope, "k1", data.years(), k[1]), ages);
    }
    var all = new Fit.Estimation(Scope.of(data.stratum(), Axes.ALL), 2.0 * data.axes().causeCount() * data.years().size(), true);
    return new Fit(List.of(rates.fit(data)), List.of(all), Findings.NONE);
  }
}

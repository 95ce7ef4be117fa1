package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Rows;
import org.graunt.core.internal.series.FilteredSeries;

/**
 * The estimated law of one index.
 *
 * @param end its state in the last observed year, in units of sigma
 */
record Course(
    Index index,
    FilteredSeries end,
    double sigma,
    List<Rows.Parameter> parameters,
    List<String> warnings) {

  static Course of(Index index, FilteredSeries end, double sigma) {
    return new Course(index, end, sigma, List.of(), List.of());
  }

  /** Adds a row of the parameters table. */
  Course with(String parameter, double value, double standardError) {
    List<Rows.Parameter> more = new ArrayList<>(parameters);
    more.add(index.scope().parameter(parameter, index.name(), value, standardError));
    return new Course(index, end, sigma, more, warnings);
  }

  Course warning(String warning) {
    List<String> more = new ArrayList<>(warnings);
    more.add(warning);
    return new Course(index, end, sigma, parameters, more);
  }

  /** Returns the residuals of the latest years first, padded to a length and scaled to norm 1. */
  double[] direction(int length) {
    double[] residuals = end.residuals();
    double norm = Math.sqrt(end.sumOfSquares());
    double[] direction = new double[length];
    for (int back = 0; norm > 0 && back < residuals.length; back++) {
      direction[back] = residuals[residuals.length - 1 - back] / norm;
    }
    return direction;
  }
}

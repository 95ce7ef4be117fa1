package org.graunt.statespace.auto.internal.outlook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Scope;
import org.graunt.numerics.kalman.Gaussian;
import org.graunt.statespace.auto.internal.counts.AgeGrid;
import org.graunt.statespace.auto.internal.counts.Panel;
import org.graunt.statespace.auto.internal.series.Series;

/**
 * A fitted series with the indices that carry its future.
 *
 * @param outlooks one for each sex
 */
public record SeriesForecast(
    String cause, Series series, LeadForecaster lead, List<SeriesOutlook> outlooks) {
  private static final Forecaster WAVES = new WaveForecaster(0.75);

  /** Carries the laws of a series at the horizons by indices. */
  public static SeriesForecast of(
      Panel panel,
      AgeGrid grid,
      String cause,
      Series series,
      List<Gaussian> forecast,
      Optional<Extremes> extremes) {
    List<Scope> scopes =
        panel.sexes().stream().map(data -> Scope.of(data.stratum(), cause)).toList();
    LeadForecaster lead =
        LeadForecaster.of(series, forecast, scopes.stream().map(Scope::sex).toList(), extremes);
    double[] still = new double[panel.window().size()];
    List<SeriesOutlook> outlooks = new ArrayList<>();
    for (int sex = 0; sex < scopes.size(); sex++) {
      Scope scope = scopes.get(sex);
      Index mean = Index.of(scope, "k", panel.window(), series.meanChanges(sex));
      List<Index> indices =
          List.of(
              series.system().hasTrend() ? mean.preferring(lead) : mean.boundTo(lead),
              Index.of(scope, "cosine", panel.window(), still).boundTo(WAVES),
              Index.of(scope, "sine", panel.window(), still).boundTo(WAVES));
      outlooks.add(SeriesOutlook.of(indices, series, forecast, sex, grid.bands().size()));
    }
    return new SeriesForecast(cause, series, lead, outlooks);
  }
}

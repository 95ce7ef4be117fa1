package org.graunt.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Stratum;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.api.table.Table;
import org.graunt.statespace.internal.Convergence;

/** The tables and warnings of one stratum's fit. */
final class StateSpaceFindings {

  /** At this yearly shock to a drift, a 95% bound 30 years on lies 20 times off the centre. */
  private static final double UNSTEADY_DRIFT = 0.016;

  private final StratumEstimate estimate;
  private final Stratum stratum;
  private final Em.Result result;

  StateSpaceFindings(StratumEstimate estimate) {
    this.estimate = estimate;
    this.stratum = estimate.data().stratum();
    this.result = estimate.result();
  }

  Findings all() {
    List<Rows.Correlation> correlations = correlations("level shocks", result.law().level());
    correlations.addAll(correlations("drift shocks", result.law().drift()));
    return Findings.of(
            Rows.Parameter.table(parameters()),
            Rows.Statistic.table(statistics()),
            Rows.Correlation.table(correlations),
            Table.of(
                "convergence",
                Convergence.class,
                IntStream.range(0, result.trace().size()).mapToObj(this::convergence).toList()))
        .warn(warnings());
  }

  private List<Rows.Parameter> parameters() {
    List<Rows.Parameter> rows = new ArrayList<>();
    int causes = estimate.trending().size();
    for (int state = 0; state < causes; state++) {
      Scope scope = estimate.trending().get(state).scope();
      rows.addAll(byAge(scope, "a", estimate.levels(state)));
      rows.addAll(byAge(scope, "b", estimate.loadings(state)));
      rows.addAll(byYear(scope, "k", state));
      rows.addAll(byYear(scope, "r", causes + state));
      rows.add(
          scope.parameter(
              "volatility", "k", Math.sqrt(result.law().level().get(state, state)), Double.NaN));
      rows.add(
          scope.parameter(
              "drift_volatility",
              "k",
              Math.sqrt(result.law().drift().get(state, state)),
              Double.NaN));
    }
    double[] sizes = result.posterior().sampleSizes();
    for (int t = 0; t < sizes.length; t++) {
      rows.add(Scope.of(stratum).parameter("effective_sample_size", year(t), sizes[t], Double.NaN));
    }
    return rows;
  }

  private List<Rows.Parameter> byAge(Scope scope, String name, double[] values) {
    List<AgeBand> ages = estimate.data().axes().ages();
    return IntStream.range(0, values.length)
        .mapToObj(age -> scope.parameter(name, ages.get(age).toString(), values[age], Double.NaN))
        .toList();
  }

  private List<Rows.Parameter> byYear(Scope scope, String name, int state) {
    Posterior posterior = result.posterior();
    return IntStream.range(0, posterior.years())
        .mapToObj(
            t ->
                scope.parameter(
                    name,
                    year(t),
                    posterior.means()[t][state],
                    Math.sqrt(posterior.variances()[t][state])))
        .toList();
  }

  private String year(int t) {
    return Integer.toString(estimate.data().years().first() + t);
  }

  private List<Rows.Statistic> statistics() {
    if (result.trace().isEmpty()) {
      return List.of();
    }
    Scope scope = Scope.of(stratum);
    Em.Iteration last = result.trace().get(result.trace().size() - 1);
    return Stream.of(
            scope.statistic("marginal_log_likelihood", last.logLikelihood()),
            scope.statistic("iterations", result.trace().size()),
            scope.statistic("effective_sample_size", last.sampleSize()))
        .filter(row -> !Double.isNaN(row.value()))
        .toList();
  }

  private List<Rows.Correlation> correlations(String quantity, DMatrixRMaj covariance) {
    List<String> labels =
        estimate.trending().stream().map(cause -> stratum.sex() + "/" + cause.name()).toList();
    List<Rows.Correlation> rows = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      for (int j = i + 1; j < labels.size(); j++) {
        double value =
            covariance.get(i, j) / Math.sqrt(covariance.get(i, i) * covariance.get(j, j));
        rows.add(
            new Rows.Correlation(
                stratum.population(), quantity, labels.get(i), labels.get(j), value));
      }
    }
    return rows;
  }

  private Convergence convergence(int number) {
    Em.Iteration iteration = result.trace().get(number);
    return new Convergence(
        stratum.population(),
        stratum.sex(),
        OptionType.Choice.label(iteration.filter()),
        number + 1,
        iteration.logLikelihood(),
        iteration.objective(),
        iteration.sampleSize());
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    warnOf(
        cause -> cause.hasTrend() && cause.hasSparseAges(),
        "at ages with few deaths the trend was shrunk towards none, for",
        warnings);
    warnOf(
        cause -> !cause.hasTrend(),
        "with deaths in too few years for a trend, the last year's rates are held for",
        warnings);
    warnOf(
        cause -> cause.hasTrend() && cause.hasUnrecordedYears(),
        "years without a single death were left out of the trend of",
        warnings);
    warnOf(
        this::isUnsteady,
        "long-run intervals explode (merge causes, or set forecaster: random-walk), for the drift is very unsteady in",
        warnings);
    if (result.posterior().smallestSample() < Em.FEWEST_EFFECTIVE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s: the particle filter collapsed to an effective sample of %.1f. Use filter: laplace, or more particles.",
              stratum,
              result.posterior().smallestSample()));
    }
    return warnings;
  }

  private boolean isUnsteady(CauseCounts cause) {
    int state = estimate.trending().indexOf(cause);
    return state >= 0 && Math.sqrt(result.law().drift().get(state, state)) > UNSTEADY_DRIFT;
  }

  private void warnOf(Predicate<CauseCounts> affected, String what, List<String> warnings) {
    String names =
        estimate.causes().stream()
            .filter(affected)
            .map(CauseCounts::name)
            .collect(Collectors.joining(", "));
    if (!names.isEmpty()) {
      warnings.add(
          stratum + ": " + what + " " + (names.equals(Axes.ALL) ? "all causes" : names) + ".");
    }
  }
}

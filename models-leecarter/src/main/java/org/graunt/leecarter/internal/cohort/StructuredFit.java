package org.graunt.leecarter.internal.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.leecarter.internal.cause.Cause;
import org.graunt.leecarter.internal.cause.CauseFit;
import org.graunt.leecarter.internal.cause.ParameterRows;
import org.graunt.leecarter.internal.cause.Scaling;
import org.graunt.leecarter.internal.cause.SparseDataWarnings;
import org.graunt.numerics.matrix.Vectors;

/**
 * An age-period-cohort fit of one cause, as a forecast needs it. The terms of {@code periods} give
 * the predictor without its cohort effect.
 *
 * @param narrowed whether some ages with deaths were denied the cohort effect
 */
public record StructuredFit(
    CauseFit periods,
    Optional<CohortDecoder.Effect> cohort,
    boolean narrowed,
    boolean trendRefused) {
  public static StructuredFit of(Cause cause, Structure asked) {
    if (!cause.hasTrend()) {
      return new StructuredFit(CauseFit.held(cause), Optional.empty(), false, false);
    }
    // At sparse ages a cohort's effect is noise, which the forecast would carry through its life.
    int[] ample = cause.ampleAges();
    boolean narrow = asked.cohort().isPresent() && ample.length < asked.fewestAges();
    Structure structure = narrow ? asked.withoutCohort() : asked;
    Axes axes = cause.data().axes();
    int[] ages = structure.cohort().isPresent() ? ample : cause.fittedAges();
    CohortGrid grid = CohortGrid.of(axes, ages, cause.counts().shrunk(), structure.clip());
    Predictor predictor = new Predictor(structure, axes, grid);
    StructuredEstimate estimate = StructuredEstimate.of(predictor, cause);

    ParameterRows rows = new ParameterRows(cause.scope());
    CauseFit periods = periodTerms(cause, predictor, estimate.parameters(), rows);
    Optional<CohortDecoder.Effect> cohort =
        structure.cohort().map(b -> cohortTerm(cause, predictor, estimate.parameters(), rows));
    return new StructuredFit(
        periods
            .withHistory(history(periods, cohort, structure.law()))
            .estimated(estimate.freeParameters(), estimate.converged())
            .with(rows.findings())
            .with(statistics(cause, structure, estimate)),
        cohort,
        narrow || ages.length < cause.fittedAges().length,
        estimate.trendRefused());
  }

  /** Joins the fits of all the causes of a stratum, given in order. */
  public static Fit join(List<StructuredFit> causes, Structure structure) {
    List<CohortDecoder.Effect> effects =
        causes.stream().flatMap(fit -> fit.cohort.stream()).toList();
    int[] modelled =
        IntStream.range(0, causes.size())
            .filter(cause -> !causes.get(cause).periods.terms().isEmpty())
            .toArray();
    Fit fit =
        CauseFit.join(
            causes.stream().map(StructuredFit::periods).toList(),
            periods -> {
              Decoder whole = effects.isEmpty() ? periods : new CohortDecoder(periods, effects);
              return structure.law().isPoisson() ? whole : new LogitDecoder(whole, modelled);
            });
    return new Fit(
        fit.strata(), fit.estimations(), fit.findings().warn(warnings(causes, structure)));
  }

  /** Centres each index where a(x) can take its mean, and scales each free loading to Σb = 1. */
  private static CauseFit periodTerms(
      Cause cause, Predictor predictor, double[] parameters, ParameterRows rows) {
    Structure structure = predictor.structure();
    int count = structure.periods().size();
    double[] a = new double[cause.ages()];
    Arrays.setAll(a, age -> predictor.level(parameters, age));
    List<CauseFit.Term> terms = new ArrayList<>();
    for (int term = 0; term < count; term++) {
      double[] b = loadings(cause, predictor, parameters, term);
      double[] k = ParameterRows.unknown(cause.years());
      for (int t : cause.fittedYears()) {
        k[t] = predictor.index(parameters, term, t);
      }
      if (structure.level()) {
        double mean = DoubleStream.of(k).filter(Double::isFinite).average().orElseThrow();
        Vectors.addScaled(mean, b, a);
        k = DoubleStream.of(k).map(value -> value - mean).toArray();
      }
      if (structure.periods().get(term).isFree()) {
        Scaling scaled = Scaling.unitSum(b, k);
        b = scaled.b();
        k = scaled.k();
        rows.byAge(ParameterRows.numbered("b", term, count), cause.data().axes(), b);
      }
      String name = ParameterRows.numbered("k", term, count);
      rows.byYear(name, cause.data().years().first(), k);
      terms.add(new CauseFit.Term(cause.index(name, k), b));
    }
    double[] level = cause.completeLevel(a);
    if (structure.level()) {
      rows.byAge("a", cause.data().axes(), level);
    }
    return CauseFit.logLinear(cause, level, terms, CauseFit.Treatment.ofShrinking(cause));
  }

  private static double[] loadings(
      Cause cause, Predictor predictor, double[] parameters, int term) {
    double[] b = new double[cause.ages()];
    Arrays.setAll(b, age -> predictor.loading(parameters, term, age));
    return cause.completeLoadings(b);
  }

  /** Makes g an index, dated by the year in which each cohort is at its youngest age. */
  private static CohortDecoder.Effect cohortTerm(
      Cause cause, Predictor predictor, double[] parameters, ParameterRows rows) {
    CohortGrid grid = predictor.grid();
    Structure structure = predictor.structure();
    Span years = cause.data().years();
    int entryAge = grid.spans().youngest()[grid.ages()[0]];
    int firstDate = years.first() + grid.oldest() + entryAge;
    double[] g = new double[grid.youngest() - grid.oldest() + 1];
    double[] deaths = predictor.deathsByKnot();
    for (int i = 0; i < g.length; i++) {
      CohortGrid.Weights weights = grid.weights(grid.oldest() + i);
      boolean known =
          deaths[weights.first()] > 0 && deaths[weights.first() + weights.values().length - 1] > 0;
      g[i] = known ? predictor.cohortEffect(parameters, weights) : Double.NaN;
    }
    double[] everywhere = loadings(cause, predictor, parameters, structure.periods().size());
    double[] b = new double[cause.ages()];
    for (int age : grid.ages()) {
      b[age] = everywhere[age];
    }
    if (structure.cohort().orElseThrow().isFree()) {
      Scaling scaled = Scaling.unitSum(b, g);
      b = scaled.b();
      g = scaled.k();
      rows.byAge("b0", cause.data().axes(), b);
    }
    rows.byYear("g", years.first() + grid.oldest(), g);
    return new CohortDecoder.Effect(
        cause.position(),
        atKnots(cause, grid, g, firstDate).boundTo(structure.cohortForecaster()),
        firstDate,
        Vectors.interpolated(g),
        b,
        lags(grid.spans().youngest(), entryAge),
        lags(grid.spans().oldest(), entryAge));
  }

  /** Leaves gaps between the knots, where a forecaster would take interpolation for persistence. */
  private static Index atKnots(Cause cause, CohortGrid grid, double[] g, int firstDate) {
    // An index has no year before 0, which only made-up calendars reach.
    Span dates = new Span(Math.max(0, firstDate), cause.data().years().last());
    double[] values = ParameterRows.unknown(dates.size());
    for (int knot = 0; knot < grid.knots(); knot++) {
      int i = grid.cohortAt(knot) - grid.oldest();
      if (dates.contains(firstDate + i)) {
        values[firstDate + i - dates.first()] = g[i];
      }
    }
    return Index.of(cause.scope(), "g", dates, values);
  }

  private static int[] lags(int[] ages, int entryAge) {
    return IntStream.of(ages).map(age -> Math.max(0, age - entryAge)).toArray();
  }

  private static CauseFit.History history(
      CauseFit periods, Optional<CohortDecoder.Effect> cohort, DeathLaw likelihood) {
    int first = periods.cause().data().years().first();
    return (age, t) ->
        likelihood.rate(
            Math.log(periods.history().rate(age, t))
                + (cohort.isPresent() ? cohort.get().estimated(age, first + t) : 0));
  }

  /**
   * The pipeline's deviance is Poisson and covers every cell, which is not always what was fitted.
   */
  private static Findings statistics(
      Cause cause, Structure structure, StructuredEstimate estimate) {
    return structure.clip() == 0 && structure.law().isPoisson()
        ? Findings.NONE
        : Findings.of(
            Rows.Statistic.table(
                List.of(cause.scope().statistic("minimised_deviance", estimate.deviance()))));
  }

  private static List<String> warnings(List<StructuredFit> causes, Structure structure) {
    Observations data = causes.get(0).periods.cause().data();
    return Stream.of(
            SparseDataWarnings.warn(
                data.stratum(),
                "ages with few deaths have no cohort effect, for",
                names(causes, StructuredFit::narrowed)),
            SparseDataWarnings.warn(
                data.stratum(),
                "period and cohort trends cancel without a stable maximum, so the cohort effect has no trend, for",
                names(causes, StructuredFit::trendRefused)),
            structure.misuse(data))
        .flatMap(Optional::stream)
        .toList();
  }

  private static List<String> names(List<StructuredFit> causes, Predicate<StructuredFit> test) {
    return causes.stream().filter(test).map(fit -> fit.periods.cause().name()).toList();
  }
}

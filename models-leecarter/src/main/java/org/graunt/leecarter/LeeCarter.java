package org.graunt.leecarter;

import static org.graunt.api.BadInputException.require;
import static org.graunt.leecarter.internal.Limits.HIGHEST_RANK;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.Experience;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;
import org.graunt.core.model.DeathCounts;
import org.graunt.leecarter.internal.cause.Cause;
import org.graunt.leecarter.internal.cause.CauseFit;
import org.graunt.leecarter.internal.cause.Gaps;
import org.graunt.leecarter.internal.cause.ParameterRows;
import org.graunt.leecarter.internal.cause.Scaling;
import org.graunt.leecarter.internal.classic.SecondStage;
import org.graunt.leecarter.internal.classic.StandardErrors;
import org.graunt.numerics.fit.Bilinear;

/**
 * Lee and Carter's model, log m(x, t) = a(x) + b(x)·k(t), fitted to each cause of each stratum.
 *
 * <pre>{@code
 * Model classic = LeeCarter.svd().adjust(LeeCarter.Adjustment.DEATHS);
 * }</pre>
 */
public final class LeeCarter implements Model {
  /** How the parameters are estimated. */
  public enum Estimator {
    /** Poisson maximum likelihood, after Brouhns, Denuit and Vermunt. */
    POISSON,
    /** Least squares on the log rates, by singular value decomposition. */
    SVD
  }

  /** What the first index is refitted to, year by year. */
  public enum Adjustment {
    NONE,
    /** The year's number of deaths, after Lee and Carter. */
    DEATHS,
    /** The year's life expectancy at the first age, after Lee and Miller. */
    E0
  }

  /** How the scale is shared between b and k. It changes no rate, and Σk is 0 either way. */
  public enum Normalisation {
    /** Σb = 1. */
    UNIT_SUM,
    /** The first k falls by 0.2 a year on average, so that b compares causes, after Li and Lu. */
    COMMON_SLOPE
  }

  private final Estimator estimator;
  private final int rank;
  private final Adjustment adjustment;
  private final Normalisation normalisation;

  private LeeCarter(
      Estimator estimator, int rank, Adjustment adjustment, Normalisation normalisation) {
    this.estimator = estimator;
    this.rank = rank;
    this.adjustment = adjustment;
    this.normalisation = normalisation;
  }

  /** Returns the model of one term, fitted by Poisson maximum likelihood. */
  public static LeeCarter poisson() {
    return by(Estimator.POISSON);
  }

  /** Returns the model of one term, fitted by singular value decomposition. */
  public static LeeCarter svd() {
    return by(Estimator.SVD);
  }

  /** Returns the model of one term, with no adjustment and Σb = 1. */
  public static LeeCarter by(Estimator estimator) {
    return new LeeCarter(estimator, 1, Adjustment.NONE, Normalisation.UNIT_SUM);
  }

  /** Sets the number of terms b·k. A cause with too few ages or years for them gets fewer. */
  public LeeCarter rank(int terms) {
    require(
        terms >= 1 && terms <= HIGHEST_RANK,
        "rank",
        terms,
        "Choose 1 to " + HIGHEST_RANK + " terms.");
    return new LeeCarter(estimator, terms, adjustment, normalisation);
  }

  public LeeCarter adjust(Adjustment target) {
    return new LeeCarter(estimator, rank, target, normalisation);
  }

  public LeeCarter normalisation(Normalisation scale) {
    return new LeeCarter(estimator, rank, adjustment, scale);
  }

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }

  @Override
  public boolean needsCounts() {
    return estimator == Estimator.POISSON || adjustment == Adjustment.DEATHS;
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    return Fit.join(
        context.map(
            experience.strata(),
            data ->
                CauseFit.join(
                    context.map(Cause.allOf(data), cause -> Gaps.fit(cause, this::fit)))));
  }

  private CauseFit fit(Cause cause) {
    if (!cause.hasTrend()) {
      return CauseFit.held(cause);
    }
    int ages = cause.fittedAges().length;
    int years = cause.fittedYears().length;
    int terms = Math.min(rank, Math.min(ages, years - 1));
    boolean poisson = estimator == Estimator.POISSON;
    DeathCounts counts =
        poisson
            ? cause.counts().shrunk()
            : cause.counts().keep(age -> cause.counts().deathsAtAge(age) > 0, t -> true);
    Bilinear first = poisson ? counts.poisson(terms) : counts.leastSquares(terms);
    SecondStage second =
        adjustment == Adjustment.NONE
            ? new SecondStage(first, List.of())
            : SecondStage.of(cause, first, adjustment == Adjustment.DEATHS);
    double[] level = cause.completeLevel(second.fit().a());
    List<Scaling> scaled = normalise(cause, second.fit());
    return CauseFit.logLinear(
            cause,
            level,
            IntStream.range(0, terms).mapToObj(r -> term(cause, scaled, r)).toList(),
            poisson ? CauseFit.Treatment.ofShrinking(cause) : CauseFit.Treatment.PLAIN)
        .estimated(ages + terms * (ages + years - 1 - terms), first.converged())
        .with(
            Findings.of(
                    Table.lazy(
                        "parameters",
                        Rows.Parameter.class,
                        () -> parameters(cause, counts, level, scaled).stream()),
                    Rows.Statistic.table(
                        List.of(cause.scope().statistic("explained", explained(counts, first)))))
                .warn(warnings(cause, terms, second)));
  }

  private List<Scaling> normalise(Cause cause, Bilinear fit) {
    List<Scaling> scaled = new ArrayList<>();
    for (int r = 0; r < fit.rank(); r++) {
      double[] b = cause.borrowed(fit.b()[r]);
      scaled.add(
          r == 0 && normalisation == Normalisation.COMMON_SLOPE
              ? Scaling.commonSlope(b, fit.k()[r])
              : Scaling.unitSum(b, fit.k()[r]));
    }
    return scaled;
  }

  private static CauseFit.Term term(Cause cause, List<Scaling> scaled, int r) {
    return new CauseFit.Term(
        cause.index(ParameterRows.numbered("k", r, scaled.size()), scaled.get(r).k()),
        scaled.get(r).b());
  }

  private ParameterRows parameters(
      Cause cause, DeathCounts counts, double[] level, List<Scaling> scaled) {
    Axes axes = cause.data().axes();
    int first = cause.data().years().first();
    ParameterRows rows = new ParameterRows(cause.scope());
    if (estimator == Estimator.POISSON && adjustment == Adjustment.NONE && scaled.size() == 1) {
      StandardErrors errors = new StandardErrors(counts, level, scaled.get(0));
      return rows.byAge("a", axes, level, errors.ofA())
          .byAge("b", axes, scaled.get(0).b(), errors.ofB())
          .byYear("k", first, scaled.get(0).k(), errors.ofK());
    }
    rows.byAge("a", axes, level);
    for (int r = 0; r < scaled.size(); r++) {
      rows.byAge(ParameterRows.numbered("b", r, scaled.size()), axes, scaled.get(r).b())
          .byYear(ParameterRows.numbered("k", r, scaled.size()), first, scaled.get(r).k());
    }
    return rows;
  }

  /** Returns the share of the log rates' squares about a that the terms account for. */
  private static double explained(DeathCounts counts, Bilinear fit) {
    double total = 0;
    double left = 0;
    for (int age = 0; age < counts.ages(); age++) {
      for (int t = 0; t < counts.years(); t++) {
        if (counts.exposures()[age][t] > 0) {
          double observed = counts.logRate(age, t);
          double centred = observed - fit.a()[age];
          double residual = observed - fit.predictor(age, t);
          total += centred * centred;
          left += residual * residual;
        }
      }
    }
    return total > 0 ? 1 - left / total : 0;
  }

  private List<String> warnings(Cause cause, int terms, SecondStage second) {
    List<String> warnings = new ArrayList<>();
    if (terms < rank) {
      warnings.add(
          "%s: the ages and years with deaths allow a rank of %s, not %s."
              .formatted(cause.scope(), terms, rank));
    }
    if (!second.unmatchedYears().isEmpty()) {
      warnings.add(
          "%s: no nearby value of k matches the observed %s in %s, so those years are not adjusted."
              .formatted(
                  cause.scope(),
                  adjustment == Adjustment.DEATHS ? "deaths" : "life expectancy",
                  second.unmatchedYears()));
    }
    return warnings;
  }
}

package org.graunt.leecarter;

import static org.graunt.api.BadInputException.require;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.api.Experience;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Model;
import org.graunt.core.forecast.Arima;
import org.graunt.leecarter.internal.cause.Cause;
import org.graunt.leecarter.internal.cause.Gaps;
import org.graunt.leecarter.internal.cohort.DeathLaw;
import org.graunt.leecarter.internal.cohort.Structure;
import org.graunt.leecarter.internal.cohort.StructuredFit;
import org.graunt.numerics.fit.Response;

/**
 * The age-period-cohort family, η(x, t) = a(x) + Σ bᵢ(x)·kᵢ(t) + b₀(x)·g(t − x), fitted to each
 * cause of each stratum by maximum likelihood. Start from a preset, or assemble a model:
 *
 * <pre>{@code
 * Model m6 =
 *     AgePeriodCohort.of(AgeLoading.constant(), AgeLoading.linear())
 *         .cohort(AgeLoading.constant())
 *         .link(AgePeriodCohort.Link.LOGIT)
 *         .clip(3);
 * }</pre>
 */
public final class AgePeriodCohort implements Model {
  /** What the predictor η stands for. */
  public enum Link {
    /** The log rate, with Poisson deaths. */
    LOG,
    /** The log odds of q = m/(1 + m/2), with binomial deaths among E + D/2 lives. */
    LOGIT
  }

  /** Whether g may have a linear trend, in a model where the data can tell it from that of k. */
  public enum CohortTrend {
    /** As the likelihood has it. Where that has no stable maximum, none, with a warning. */
    FREE,
    /** None, after Hunt and Villegas. It costs a little likelihood and steadies the fit. */
    NONE
  }

  private boolean level;
  private List<AgeLoading> periods;
  private Optional<AgeLoading> cohort = Optional.empty();
  private Link link = Link.LOG;
  private int clip;
  private CohortTrend cohortTrend = CohortTrend.FREE;
  private Forecaster cohortForecaster = Arima.of(1, 1, 0);

  private AgePeriodCohort(List<AgeLoading> periods) {
    this.periods = periods;
  }

  /** Returns the model of these period terms alone, with the log link. */
  public static AgePeriodCohort of(AgeLoading first, AgeLoading... more) {
    return new AgePeriodCohort(Stream.concat(Stream.of(first), Stream.of(more)).toList());
  }

  /** Returns a + k + g. */
  public static AgePeriodCohort apc() {
    return of(AgeLoading.constant()).level().cohort(AgeLoading.constant());
  }

  /** Returns Cairns, Blake and Dowd's k1 + z·k2, where z is the age less the mean age. */
  public static AgePeriodCohort cbd() {
    return of(AgeLoading.constant(), AgeLoading.linear());
  }

  /** Returns k1 + z·k2 + (z² − mean z²)·k3 + g, with g forecast as an AR(2). */
  public static AgePeriodCohort m7() {
    return cbd()
        .period(AgeLoading.quadratic())
        .cohort(AgeLoading.constant())
        .cohortForecaster(Arima.of(2, 0, 0));
  }

  /** Returns Plat's model for older ages, a + k1 − z·k2 + g, with g forecast as an AR(2). */
  public static AgePeriodCohort plat() {
    return apc()
        .period(AgeLoading.of((age, meanAge) -> meanAge - age))
        .cohortForecaster(Arima.of(2, 0, 0));
  }

  /** Returns Plat's model with its term for young ages, max(−z, 0)·k3. */
  public static AgePeriodCohort platWithYoungAges() {
    return plat().period(AgeLoading.of((age, meanAge) -> Math.max(meanAge - age, 0)));
  }

  /** Returns Renshaw and Haberman's a + b·k + g. */
  public static AgePeriodCohort renshawHaberman() {
    return of(AgeLoading.free()).level().cohort(AgeLoading.constant());
  }

  /** Fields change only here, on a copy that nobody else has seen yet. */
  private AgePeriodCohort with(Consumer<AgePeriodCohort> change) {
    AgePeriodCohort copy = new AgePeriodCohort(periods);
    copy.level = level;
    copy.cohort = cohort;
    copy.link = link;
    copy.clip = clip;
    copy.cohortTrend = cohortTrend;
    copy.cohortForecaster = cohortForecaster;
    change.accept(copy);
    return copy;
  }

  /** Adds a(x), a level for each age. */
  public AgePeriodCohort level() {
    return with(copy -> copy.level = true);
  }

  /** Adds a period term. */
  public AgePeriodCohort period(AgeLoading loading) {
    return with(
        copy -> copy.periods = Stream.concat(periods.stream(), Stream.of(loading)).toList());
  }

  /** Sets the cohort term. */
  public AgePeriodCohort cohort(AgeLoading loading) {
    return with(copy -> copy.cohort = Optional.of(loading));
  }

  public AgePeriodCohort link(Link chosen) {
    return with(copy -> copy.link = chosen);
  }

  /** Gives no weight to this many of the oldest cohorts, and as many of the youngest. */
  public AgePeriodCohort clip(int cohorts) {
    require(cohorts >= 0, "clip", cohorts, "Choose 0 or more cohorts.");
    return with(copy -> copy.clip = cohorts);
  }

  public AgePeriodCohort cohortTrend(CohortTrend trend) {
    return with(copy -> copy.cohortTrend = trend);
  }

  /**
   * Sets how g goes on, whatever the study's forecaster. It is an ARIMA(1, 1, 0) with drift unless
   * a preset says otherwise.
   */
  public AgePeriodCohort cohortForecaster(Forecaster forecaster) {
    return with(copy -> copy.cohortForecaster = forecaster);
  }

  @Override
  public void check(Experience experience, int paths) {
    experience.strata().forEach(structure()::check);
  }

  private Structure structure() {
    return new Structure(
        level,
        periods.stream().map(AgeLoading::loading).toList(),
        cohort.map(AgeLoading::loading),
        new DeathLaw(link == Link.LOG ? Response.POISSON : Response.BINOMIAL),
        clip,
        cohortTrend == CohortTrend.FREE,
        cohortForecaster);
  }

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    Structure structure = structure();
    experience.strata().forEach(structure::check);
    return Fit.join(
        context.map(
            experience.strata(),
            data ->
                StructuredFit.join(
                    context.map(
                        Cause.allOf(data),
                        cause ->
                            Gaps.fit(
                                cause,
                                one -> StructuredFit.of(one, structure),
                                StructuredFit::periods)),
                    structure)));
  }
}

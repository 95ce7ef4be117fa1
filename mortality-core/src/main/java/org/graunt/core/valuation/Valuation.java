package org.graunt.core.valuation;

import static org.graunt.api.BadInputException.require;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.graunt.api.spi.FitContext;
import org.graunt.api.table.Findings;
import org.graunt.core.Analysis;
import org.graunt.core.Projection;
import org.graunt.core.basis.Basis;
import org.graunt.core.basis.Fractions;

/**
 * Values a portfolio under every scenario, and works out its capital. It adds the tables {@code
 * valuation}, {@code reserves}, {@code totals}, {@code cash-flows}, {@code offset}, {@code capital}
 * and {@code variance}, and with simulated paths {@code worst-path}. It is immutable, and each
 * setter returns a copy.
 *
 * <p>A value is the expected present value of benefits on 1 January of the valuation's year. A
 * reserve is that less the value of premiums, and capital is worked out on the reserve.
 *
 * <pre>{@code
 * Findings findings = Valuation.of(portfolio, Interest.flat(0.015)).analyse(projection);
 * findings.rows(Valuation.Capital.class).forEach(System.out::println);
 * }</pre>
 */
public final class Valuation implements Analysis {
  /** What the table {@code valuation} has a row for, beside the total. */
  public enum Detail {
    /** Each policy if there are at most 100,000, or else each cohort. */
    AUTO,
    POLICY,
    /** The annuities and the death benefits of each population, sex and age. */
    COHORT
  }

  /** A row of {@code valuation}. The policy {@code all} is the portfolio. */
  public record Value(String scenario, String policy, double value, double lower, double upper) {}

  /**
   * A row of {@code offset}, in reserves.
   *
   * @param book {@code annuity}, {@code death} or {@code all}
   * @param change the value less the baseline's
   * @param offset for {@code all}, the share of the two books' changes that cancels out
   */
  public record Offset(
      String scenario,
      String book,
      double value,
      double lower,
      double upper,
      double change,
      double changeLower,
      double changeUpper,
      double offset) {}

  /** A row of {@code capital}. */
  public record Capital(String measure, double value) {}

  /** A row of {@code reserves}. The bounds are the reserve's. */
  public record Reserve(
      String scenario,
      String policy,
      double benefits,
      double premiums,
      double reserve,
      double lower,
      double upper) {}

  /**
   * A row of {@code cash-flows}: what is expected to be paid in a calendar year, not discounted.
   *
   * @param book {@code annuity}, {@code death}, their sum {@code all}, or {@code premiums}
   */
  public record CashFlow(
      String scenario, int year, String book, double amount, double lower, double upper) {}

  /**
   * A row of {@code totals}: the policies of one group. The portfolio is {@code all} in both {@code
   * column} and {@code group}.
   *
   * @param change the reserve less the baseline's
   * @param duration the mean years until a benefit is paid, weighted by present value
   */
  public record Total(
      String scenario,
      String column,
      String group,
      double policies,
      double benefits,
      double premiums,
      double reserve,
      double lower,
      double upper,
      double change,
      double changeLower,
      double changeUpper,
      double duration) {}

  /**
   * A row of {@code variance}: one reason why the run-off may cost more than the reserve.
   *
   * @param source {@code trend}, {@code chance}, {@code level} or {@code all}
   * @param loss the cost at the valuation's quantile, less the reserve
   */
  public record Variance(
      String source, double variance, double standardDeviation, double share, double loss) {}

  private static final double ONE_IN_200 = 0.995;
  private static final int FEWEST_REFITS = 10;
  private static final int MOST_REFITS = 100_000;

  private final Portfolio portfolio;
  private final Interest interest;
  private double quantile = ONE_IN_200;
  private Detail detail = Detail.AUTO;
  private List<Basis> bases = List.of();
  private OptionalInt year = OptionalInt.empty();
  private Fractions fractions = Fractions.UNIFORM;
  private List<String> columns = List.of();
  private int refits;
  private boolean splitsRisk = true;

  private Valuation(Portfolio portfolio, Interest interest) {
    this.portfolio = portfolio;
    this.interest = interest;
  }

  public static Valuation of(Portfolio portfolio, Interest interest) {
    return new Valuation(portfolio, interest);
  }

  /** Fields change only here, on a copy that nobody else has seen yet. */
  private Valuation with(Consumer<Valuation> change) {
    Valuation copy = new Valuation(portfolio, interest);
    copy.quantile = quantile;
    copy.detail = detail;
    copy.bases = bases;
    copy.year = year;
    copy.fractions = fractions;
    copy.columns = columns;
    copy.refits = refits;
    copy.splitsRisk = splitsRisk;
    change.accept(copy);
    return copy;
  }

  /**
   * Sets the quantile of the simulated loss and of the path that is explained: 0.995 by default.
   */
  public Valuation quantile(double share) {
    WorstPath.requireQuantile(share);
    return with(copy -> copy.quantile = share);
  }

  public Valuation detail(Detail rows) {
    return with(copy -> copy.detail = rows);
  }

  /** Sets the bases that policies may name. Without any, holders die at the population's rates. */
  public Valuation bases(List<Basis> available) {
    List<String> names = available.stream().map(Basis::name).toList();
    require(Set.copyOf(names).size() == names.size(), "the bases", names, "Name each one once.");
    return with(copy -> copy.bases = List.copyOf(available));
  }

  /** Values on 1 January of a year: by default the first projected one. */
  public Valuation year(int calendarYear) {
    return with(copy -> copy.year = OptionalInt.of(calendarYear));
  }

  public Valuation fractions(Fractions withinYear) {
    return with(copy -> copy.fractions = withinYear);
  }

  /** Adds totals for the groups in some of the policies' {@link Policy#labels labels}. */
  public Valuation by(List<String> labelColumns) {
    return with(copy -> copy.columns = labelColumns.stream().distinct().toList());
  }

  /** Adds the loss over one year, from fitting the model again to this many simulated years. */
  public Valuation oneYear(int count) {
    require(
        count >= FEWEST_REFITS && count <= MOST_REFITS,
        "refits",
        count,
        "Choose " + FEWEST_REFITS + " to " + MOST_REFITS + ".");
    return with(copy -> copy.refits = count);
  }

  /**
   * Sets whether to split the risk by its sources, in the table {@code variance}. By default it is
   * split.
   */
  public Valuation riskSources(boolean wanted) {
    return with(copy -> copy.splitsRisk = wanted);
  }

  @Override
  public void check(Projection observed) {
    Contracts contracts = contracts(Optional.of(observed));
    portfolio.policies().forEach(contracts::of);
    if (refits > 0) {
      OneYear.check(contracts.cohorts());
    }
  }

  @Override
  public Findings analyse(Projection projection) {
    return appraise(Optional.of(projection), projection.pipeline().seed());
  }

  /**
   * Values the portfolio without a projection, on bases that need none.
   *
   * @param seed for the simulation of the book's own deaths
   */
  public Findings analyse(long seed) {
    return appraise(Optional.empty(), seed);
  }

  private Contracts contracts(Optional<Projection> projection) {
    return new Contracts(new Cohorts(projection, bases, year));
  }

  private Findings appraise(Optional<Projection> projection, long seed) {
    Holdings holdings = new Holdings(portfolio, contracts(projection), interest, fractions);
    return new Appraisal(holdings, projection, FitContext.seeded(seed))
        .findings(detail, columns, quantile, refits, splitsRisk);
  }
}

package org.graunt.multinomial;

import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.multinomial.internal.Formula;
import org.graunt.multinomial.internal.StratumRegression;

/**
 * Multinomial logit regression (Alai et al. 2015; Valter 2020): log(q(i)/p) is linear in the terms
 * of a formula, where q(i) is the chance of dying of cause i within a band and p that of surviving
 * it. An open band has no survivors, so the same terms model its log rates.
 *
 * <pre>{@code
 * Model model = Multinomial.leastSquares().formula("cause + age + log(year)");
 * }</pre>
 */
public final class Multinomial implements Model {
  /** How the coefficients are found. */
  public enum Estimator {
    /** Maximum likelihood on the counts. */
    ML,
    /** Ordinary least squares on the observed logits. */
    OLS
  }

  /**
   * A row of {@code coefficients}, in treatment coding. The cause or age is {@code all} where the
   * term does not involve it.
   */
  @Stored("multinomial-coefficient")
  public record Coefficient(
      String population,
      Sex sex,
      String term,
      String cause,
      String age,
      double estimate,
      double standardError,
      double t,
      double pValue) {}

  /** A row of {@code formula-tests}: the fitted formula against a smaller one. */
  @Stored("multinomial-formula-test")
  public record FormulaTest(
      String population,
      Sex sex,
      String formula,
      String against,
      int df,
      int residualDf,
      double f,
      double pValueOfF,
      double likelihoodRatio,
      double pValueOfRatio) {}

  /**
   * A row of {@code logit-residuals}.
   *
   * @param normalQuantile the value that a normal residual of the same rank would have
   */
  @Stored("multinomial-residual")
  public record Residual(
      String population,
      Sex sex,
      int year,
      AgeBand age,
      String cause,
      double observed,
      double fitted,
      double standardised,
      double normalQuantile) {}

  private final Estimator estimator;
  private final Formula formula;
  private final List<Formula> smaller;

  private Multinomial(Estimator estimator, Formula formula, List<Formula> smaller) {
    this.estimator = estimator;
    this.formula = formula;
    this.smaller = smaller;
  }

  /** Returns {@code cause * age * year} by maximum likelihood. */
  public static Multinomial maximumLikelihood() {
    return new Multinomial(Estimator.ML, Formula.parse(Formula.DEFAULT), List.of());
  }

  /** Returns {@code cause * age * year} by least squares on the logits. */
  public static Multinomial leastSquares() {
    return new Multinomial(Estimator.OLS, Formula.parse(Formula.DEFAULT), List.of());
  }

  /**
   * Sets the terms, written as in R with {@code cause}, {@code age}, {@code year}, {@code
   * log(year)}, brackets, {@code +}, {@code :} and {@code *}.
   */
  public Multinomial formula(String text) {
    return checked(Formula.parse(text), smaller);
  }

  /** Sets more formulas to test against. Each must be nested in the formula set so far. */
  public Multinomial against(List<String> texts) {
    return checked(formula, texts.stream().map(Formula::parse).toList());
  }

  private Multinomial checked(Formula full, List<Formula> nested) {
    nested.forEach(full::requireNested);
    return new Multinomial(estimator, full, nested);
  }

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }

  @Override
  public boolean needsCounts() {
    return estimator == Estimator.ML;
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    return Fit.join(context.map(experience.strata(), this::fitStratum));
  }

  private Fit fitStratum(Observations data) {
    try {
      return StratumRegression.fit(data, estimator, formula, smaller);
    } catch (BadInputException e) {
      throw e.at(data.stratum().toString());
    }
  }
}

package org.graunt.closure.pspline;

import static org.graunt.api.BadInputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.spi.CauseShares;

/**
 * Multinomial P-splines for cause shares (Piveteau 2021, ch. 2). The log-ratios of the shares are
 * B-splines of degree 2 in age, whose coefficients maximise the multinomial log-likelihood less
 * (λ/2)·Σ(Δ²β)². Past the data they go on in straight lines. It is immutable, and each setter
 * returns a copy.
 */
public final class MultinomialPSpline implements CauseShares {
  /** A cause with fewer deaths than this has no trend to fit, and keeps its share of them. */
  private static final double FEWEST_DEATHS = 1e-3;

  private static final double KNOT_SPACING = 5;

  private final Link link;
  private final double knotSpacing;
  private final OptionalDouble lambda;

  private MultinomialPSpline(Link link, double knotSpacing, OptionalDouble lambda) {
    this.link = link;
    this.knotSpacing = knotSpacing;
    this.lambda = lambda;
  }

  /** Returns splines with a knot every five years, and the λ of least AIC. */
  public static MultinomialPSpline of(Link link) {
    return new MultinomialPSpline(link, KNOT_SPACING, OptionalDouble.empty());
  }

  /** Returns the splines that studies use by default. */
  public static MultinomialPSpline ilr() {
    return of(Link.ILR);
  }

  /** Sets the years of age between knots. It is adjusted so that they end with the data. */
  public MultinomialPSpline knotSpacing(double years) {
    return new MultinomialPSpline(link, checked("knotSpacing", years, 1, 50), lambda);
  }

  /** Fixes the weight of the penalty. */
  public MultinomialPSpline lambda(double weight) {
    return new MultinomialPSpline(
        link, knotSpacing, OptionalDouble.of(checked("lambda", weight, 1e-3, 1e9)));
  }

  private static double checked(String key, double value, double least, double most) {
    require(
        value >= least && value <= most,
        key,
        value,
        "Choose a number from " + least + " to " + most + ".");
    return value;
  }

  @Override
  public String label() {
    return "pspline-"
        + OptionType.Choice.label(link)
        + (knotSpacing == KNOT_SPACING ? "" : " knotSpacing=" + knotSpacing)
        + (lambda.isEmpty() ? "" : " lambda=" + lambda.getAsDouble());
  }

  @Override
  public Curve fit(List<Band> bands) {
    double[] deaths = new double[bands.get(0).deaths().length];
    for (Band band : bands) {
      Arrays.setAll(deaths, cause -> deaths[cause] + band.deaths()[cause]);
    }
    double total = Arrays.stream(deaths).sum();
    double[] pooled = Arrays.stream(deaths).map(count -> count / total).toArray();
    int[] causes =
        IntStream.range(0, deaths.length).filter(i -> deaths[i] > FEWEST_DEATHS).toArray();
    if (causes.length < 2 || bands.size() < 2) {
      return age -> pooled.clone();
    }
    ShareLikelihood likelihood =
        new ShareLikelihood(bands.stream().map(band -> only(causes, band)).toList(), knotSpacing);
    Smoothing smoothing = new Smoothing(likelihood, link);
    Smoothing.Fit fit = lambda.isPresent() ? smoothing.at(lambda.getAsDouble()) : smoothing.byAic();
    return new Fitted(likelihood, fit, causes, pooled);
  }

  private static Band only(int[] causes, Band band) {
    double[] deaths = new double[causes.length];
    Arrays.setAll(deaths, i -> band.deaths()[causes[i]]);
    return new Band(band.age(), deaths);
  }

  /** The fitted causes divide among themselves what the others leave. */
  private record Fitted(
      ShareLikelihood likelihood, Smoothing.Fit fit, int[] causes, double[] pooled)
      implements Curve {
    @Override
    public double[] at(double age) {
      double left = 0;
      for (int cause : causes) {
        left += pooled[cause];
      }
      double[] fitted = likelihood.shares(fit.coefficients(), age);
      double[] shares = pooled.clone();
      for (int i = 0; i < causes.length; i++) {
        shares[causes[i]] = left * fitted[i];
      }
      return shares;
    }

    @Override
    public Map<String, Double> statistics() {
      double logLikelihood = likelihood.logLikelihood(fit.coefficients());
      return Map.of(
          "lambda",
          fit.lambda(),
          "log_likelihood",
          logLikelihood,
          "parameters",
          fit.parameters(),
          "aic",
          2 * fit.parameters() - 2 * logLikelihood);
    }

    @Override
    public List<String> warnings() {
      return fit.converged()
          ? List.of()
          : List.of(
              "the splines of the cause shares did not converge, so their last step stands. Merge rare causes, or set shares to constant.");
    }
  }
}

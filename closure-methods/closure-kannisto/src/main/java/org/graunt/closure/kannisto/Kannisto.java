package org.graunt.closure.kannisto;

import java.util.Map;
import org.graunt.core.closure.Law;
import org.graunt.core.closure.LawClosure;

/**
 * Kannisto's law, m(x) = a·exp(bx)/(1 + a·exp(bx)), fitted by Poisson likelihood (Thatcher,
 * Kannisto and Vaupel 1998).
 */
public final class Kannisto extends LawClosure {
  /** How the law is fitted. */
  public enum Estimator {
    /** By the Poisson likelihood of the deaths. */
    POISSON,
    /** By unweighted least squares of logit m on age, as in the Dutch and Belgian tables. */
    OLS
  }

  /** Closes to age 120, with the last observed shares unless others are set. */
  public Kannisto() {
    this(Estimator.POISSON);
  }

  /** The same, with the choice of how the law is fitted. */
  public Kannisto(Estimator estimator) {
    super(
        new Logistic(
            estimator == Estimator.OLS ? Law.Criterion.SQUARED_LOGIT_M : Law.Criterion.POISSON));
  }

  /** logit m = θ0 + θ1·z, where z = (x − 90)/10. */
  private record Logistic(Law.Criterion criterion) implements Law {
    @Override
    public String name() {
      return "kannisto";
    }

    @Override
    public double[] typical() {
      return new double[] {-1.5, 1.25};
    }

    @Override
    public double rate(double[] theta, int age) {
      return 1 / (1 + Math.exp(-theta[0] - theta[1] * (age - 90) / 10));
    }

    @Override
    public Map<String, Double> parameters(double[] theta) {
      return Map.of("a", Math.exp(theta[0] - 9 * theta[1]), "b", theta[1] / 10);
    }

    @Override
    public double ceiling() {
      return 1;
    }
  }
}

package org.graunt.copula.internal;

import org.graunt.copula.Family;
import org.graunt.numerics.kernel.Kernels;

/**
 * The generator φ of an Archimedean copula. Its argument is the cumulative hazard H of a survival u
 * = e^−H, because u itself loses its digits near both 0 and 1.
 */
sealed interface Generator {
  static Generator of(Family family, double theta) {
    return switch (family) {
      case CLAYTON -> new Clayton(theta);
      case FRANK -> new Frank(theta);
      case AMH -> new AliMikhailHaq(theta);
      case GUMBEL -> new Gumbel(theta);
      case GAUSSIAN, T -> throw new IllegalArgumentException(family + " has no generator");
    };
  }

  /** Returns log φ(e^−H). */
  double logPhi(double hazard);

  /** Returns the H at which log φ takes a value. */
  double hazard(double logPhi);

  /** Writes φ(e^−H) for a row of hazards. It may overflow. */
  void phi(double[] hazards, double[] out, double[] scratch);

  /** φ = e^θH − 1. */
  record Clayton(double theta) implements Generator {
    @Override
    public double logPhi(double hazard) {
      return LogSpace.difference(theta * hazard, 0);
    }

    @Override
    public double hazard(double logPhi) {
      return LogSpace.sum(logPhi, 0) / theta;
    }

    @Override
    public void phi(double[] hazards, double[] out, double[] scratch) {
      Kernels.expm1(theta, hazards, out);
    }
  }

  /** φ = H^θ. */
  record Gumbel(double theta) implements Generator {
    @Override
    public double logPhi(double hazard) {
      return theta * Math.log(hazard);
    }

    @Override
    public double hazard(double logPhi) {
      return Math.exp(logPhi / theta);
    }

    @Override
    public void phi(double[] hazards, double[] out, double[] scratch) {
      Kernels.log(hazards, scratch);
      Kernels.exp(0, theta, scratch, out);
    }
  }

  /** φ = log(1 + (1 − θ)(e^H − 1)). */
  record AliMikhailHaq(double theta) implements Generator {
    @Override
    public double logPhi(double hazard) {
      return Math.log(LogSpace.sum(0, Math.log1p(-theta) + LogSpace.difference(hazard, 0)));
    }

    @Override
    public double hazard(double logPhi) {
      return LogSpace.sum(0, LogSpace.difference(Math.exp(logPhi), 0) - Math.log1p(-theta));
    }

    @Override
    public void phi(double[] hazards, double[] out, double[] scratch) {
      Kernels.expm1(1, hazards, scratch);
      Kernels.affine(0, 1 - theta, scratch, scratch);
      Kernels.log1p(scratch, out);
    }
  }

  /** φ = log(1 + (1 − e^−θq)/(e^θu − 1)) with q = 1 − u, a form in which nothing cancels. */
  record Frank(double theta) implements Generator {
    /** Beyond this hazard, φ is H plus a constant to the last digit. */
    private static final double LINEAR = 100;

    @Override
    public double logPhi(double hazard) {
      if (hazard > LINEAR) {
        return Math.log(hazard + intercept());
      }
      double dead = -Math.expm1(-hazard);
      return Math.log(
          Math.log1p(-Math.expm1(-theta * dead) / Math.expm1(theta * Math.exp(-hazard))));
    }

    @Override
    public double hazard(double logPhi) {
      double phi = Math.exp(logPhi);
      if (phi - intercept() > LINEAR) {
        return phi - intercept();
      }
      // e^−θu − 1, which gives u well unless it is near −1 or u is near 1.
      double drop = Math.exp(-phi) * Math.expm1(-theta);
      double alive = -Math.log1p(drop) / theta;
      if (drop > -0.5 && alive < 0.9) {
        return -Math.log(alive);
      }
      // e^θq − 1, which is near −1 only for a very negative θ.
      double rise = -Math.expm1(-phi) * Math.expm1(theta);
      return rise > -0.5 ? -Math.log1p(-Math.log1p(rise) / theta) : -Math.log(alive);
    }

    private double intercept() {
      return Math.log(-Math.expm1(-theta) / theta);
    }

    @Override
    public void phi(double[] hazards, double[] out, double[] scratch) {
      Kernels.expm1(-1, hazards, out);
      Kernels.expm1(theta, out, scratch);
      Kernels.exp(0, -1, hazards, out);
      double[] denominator = new double[out.length];
      Kernels.expm1(theta, out, denominator);
      Kernels.divide(scratch, denominator, scratch);
      Kernels.affine(0, -1, scratch, scratch);
      Kernels.log1p(scratch, out);
    }
  }
}

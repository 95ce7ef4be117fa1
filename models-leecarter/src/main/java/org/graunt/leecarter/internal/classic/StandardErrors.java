package org.graunt.leecarter.internal.classic;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.core.model.DeathCounts;
import org.graunt.leecarter.internal.cause.Scaling;
import org.graunt.numerics.matrix.Cholesky;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.matrix.Vectors;

/**
 * The standard errors of a Poisson fit of a + b·k under its constraints, from Fisher's information.
 *
 * <p>Each age's a and b are eliminated, which leaves a system S with one row for each year. With H
 * an age's own information and G = H⁻¹·(its information shared with k), a combination u·(a, b) +
 * v·k has variance Σ uᵀH⁻¹u + |L⁻¹(v − Gᵀu)|², where S = L·Lᵀ.
 */
public final class StandardErrors {
  private static final double ALIASED = 1e-10;

  /** H⁻¹ and G of one age. */
  private record Age(double aa, double ab, double bb, double[] aOnK, double[] bOnK) {}

  private final double[] b;
  private final double[] k;
  private final Scaling term;
  private final double[] meanOverYears;
  private final Age[] ages;
  private final Cholesky years;

  /** The error of the scale, s = onB·b − onK·k: its part in k, and its variance within ages. */
  private final double[] scaleOnK;

  private final double scaleWithinAges;

  public StandardErrors(DeathCounts counts, double[] a, Scaling term) {
    this.term = term;
    this.b = term.b();
    this.k = DoubleStream.of(term.k()).map(value -> Double.isNaN(value) ? 0 : value).toArray();
    long known = IntStream.range(0, k.length).filter(counts::hasYear).count();
    this.meanOverYears = new double[k.length];
    Arrays.setAll(meanOverYears, t -> counts.hasYear(t) ? 1.0 / known : 0);
    this.ages = new Age[a.length];
    this.scaleOnK = new double[k.length];
    Vectors.addScaled(-1, term.onK(), scaleOnK);
    SymmetricMatrix system = SymmetricMatrix.dense(k.length);
    double within = 0;
    for (int age = 0; age < a.length; age++) {
      ages[age] = eliminate(counts.exposures()[age], a[age], b[age], system);
      Vectors.addScaled(-term.onB()[age], ages[age].bOnK, scaleOnK);
      within += term.onB()[age] * term.onB()[age] * ages[age].bb;
    }
    this.scaleWithinAges = within;
    this.years = system.factor(ALIASED);
  }

  private Age eliminate(double[] exposures, double level, double loading, SymmetricMatrix system) {
    double[] shared = new double[k.length];
    double[] moments = new double[3];
    for (int t = 0; t < k.length; t++) {
      double mean = exposures[t] * Math.exp(level + loading * k[t]);
      shared[t] = mean * loading;
      system.add(t, t, shared[t] * loading);
      moments[0] += mean;
      moments[1] += mean * k[t];
      moments[2] += mean * k[t] * k[t];
    }
    double determinant = moments[0] * moments[2] - moments[1] * moments[1];
    double inverse = determinant > 0 ? 1 / determinant : 0;
    Age age =
        new Age(
            moments[2] * inverse,
            -moments[1] * inverse,
            moments[0] * inverse,
            new double[k.length],
            new double[k.length]);
    for (int t = 0; t < k.length; t++) {
      age.aOnK[t] = shared[t] * (age.aa + age.ab * k[t]);
      age.bOnK[t] = shared[t] * (age.ab + age.bb * k[t]);
    }
    for (int t = 0; t < k.length; t++) {
      system.addRun(t, 0, -shared[t], age.aOnK, t + 1);
      system.addRun(t, 0, -shared[t] * k[t], age.bOnK, t + 1);
    }
    return age;
  }

  /** The centred a is a + b·mean(k). */
  public double[] ofA() {
    double[] errors = new double[ages.length];
    for (int age = 0; age < errors.length; age++) {
      double[] onK = new double[k.length];
      Vectors.addScaled(b[age], meanOverYears, onK);
      Vectors.addScaled(-1, ages[age].aOnK, onK);
      errors[age] = ages[age].aa > 0 ? error(ages[age].aa, onK) : Double.NaN;
    }
    return errors;
  }

  /** The scaled b is b − b·s. */
  public double[] ofB() {
    double[] errors = new double[ages.length];
    for (int age = 0; age < errors.length; age++) {
      double[] onK = new double[k.length];
      Vectors.addScaled(-1, ages[age].bOnK, onK);
      Vectors.addScaled(-b[age], scaleOnK, onK);
      double within =
          ages[age].bb * (1 - 2 * b[age] * term.onB()[age]) + b[age] * b[age] * scaleWithinAges;
      errors[age] = ages[age].bb > 0 ? error(within, onK) : Double.NaN;
    }
    return errors;
  }

  /** The centred and scaled k is k − mean(k) + k·s. */
  public double[] ofK() {
    double[] errors = new double[k.length];
    for (int t = 0; t < errors.length; t++) {
      double[] onK = new double[k.length];
      onK[t] = 1;
      Vectors.addScaled(-1, meanOverYears, onK);
      Vectors.addScaled(k[t], scaleOnK, onK);
      errors[t] = error(k[t] * k[t] * scaleWithinAges, onK);
    }
    return errors;
  }

  private double error(double withinAges, double[] onK) {
    double[] white = years.whiten(onK);
    return Math.sqrt(Math.max(0, withinAges + Vectors.dot(white, white)));
  }
}

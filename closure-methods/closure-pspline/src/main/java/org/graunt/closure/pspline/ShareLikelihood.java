package org.graunt.closure.pspline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.graunt.api.spi.CauseShares.Band;
import org.graunt.numerics.kernel.Kernels;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.numerics.spline.QuadraticSplines;

/**
 * The multinomial likelihood of spline coefficients.
 *
 * <p>Whatever the link, the work is done in log-ratios to the commonest cause, where the
 * information is best conditioned; the link enters through the penalty. Coefficients are ordered by
 * ratio and then by spline.
 */
final class ShareLikelihood {
  private final List<Band> bands;
  private final QuadraticSplines splines;
  private final double[][] basis;
  private final double[] deaths;
  private final int reference;
  private final int ratios;
  private final double saturated;

  ShareLikelihood(List<Band> bands, double knotSpacing) {
    this.bands = bands;
    this.splines =
        QuadraticSplines.covering(
            bands.get(0).age(), bands.get(bands.size() - 1).age(), knotSpacing);
    this.basis = bands.stream().map(band -> basisAt(band.age())).toArray(double[][]::new);
    this.deaths = new double[bands.get(0).deaths().length];
    this.ratios = deaths.length - 1;
    double best = 0;
    int commonest = 0;
    for (Band band : bands) {
      double total = band.total();
      for (int cause = 0; cause < deaths.length; cause++) {
        double count = band.deaths()[cause];
        deaths[cause] += count;
        best += count > 0 ? count * Math.log(count / total) : 0;
        commonest = deaths[cause] > deaths[commonest] ? cause : commonest;
      }
    }
    this.saturated = best;
    this.reference = commonest;
  }

  QuadraticSplines splines() {
    return splines;
  }

  private double[] basisAt(double age) {
    QuadraticSplines.Row row = splines.at(age);
    double[] values = new double[splines.size()];
    System.arraycopy(row.values(), 0, values, row.first(), row.values().length);
    return values;
  }

  int ratios() {
    return ratios;
  }

  int cause(int ratio) {
    return ratio < reference ? ratio : ratio + 1;
  }

  /** Returns the coefficients of shares that are the same at every age. */
  double[] flat() {
    double[] coefficients = new double[splines.size() * ratios];
    Arrays.setAll(
        coefficients, k -> Math.log(deaths[cause(k / splines.size())] / deaths[reference]));
    return coefficients;
  }

  private double[] logShares(double[] coefficients, double age) {
    QuadraticSplines.Row row = splines.at(age);
    double[] logs = new double[deaths.length];
    double largest = 0;
    for (int i = 0; i < ratios; i++) {
      for (int a = 0; a < row.values().length; a++) {
        logs[cause(i)] += row.values()[a] * coefficients[i * splines.size() + row.first() + a];
      }
      largest = Math.max(largest, logs[cause(i)]);
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - largest);
    }
    double shift = largest + Math.log(sum);
    for (int cause = 0; cause < logs.length; cause++) {
      logs[cause] -= shift;
    }
    return logs;
  }

  double[] shares(double[] coefficients, double age) {
    double[] shares = logShares(coefficients, age);
    for (int cause = 0; cause < shares.length; cause++) {
      shares[cause] = Math.exp(shares[cause]);
    }
    return shares;
  }

  /** Returns the log-likelihood, with its multinomial coefficients. */
  double logLikelihood(double[] coefficients) {
    double orderings = 0;
    for (Band band : bands) {
      orderings += Gamma.logGamma(band.total() + 1);
      for (double count : band.deaths()) {
        orderings -= Gamma.logGamma(count + 1);
      }
    }
    return orderings + saturated - new Point(coefficients).deviance / 2;
  }

  /**
   * The likelihood at some coefficients. A band with n deaths and shares s has the score d − ns and
   * the information n(diag s − ss′).
   */
  final class Point {
    final double[] coefficients;
    final double deviance;

    /** By band and cause. */
    private final double[][] expected = new double[bands.size()][];

    Point(double[] coefficients) {
      this.coefficients = coefficients;
      double kernel = 0;
      for (int b = 0; b < expected.length; b++) {
        Band band = bands.get(b);
        expected[b] = logShares(coefficients, band.age());
        kernel += Vectors.dot(band.deaths(), expected[b]);
        Kernels.exp(Math.log(band.total()), 1, expected[b], expected[b]);
      }
      this.deviance = 2 * (saturated - kernel);
    }

    double[] score() {
      double[] score = new double[coefficients.length];
      double[] surprises = new double[ratios];
      for (int b = 0; b < expected.length; b++) {
        for (int i = 0; i < ratios; i++) {
          surprises[i] = bands.get(b).deaths()[cause(i)] - expected[b][cause(i)];
        }
        new Term(1, surprises, basis[b]).addTo(score, 1);
      }
      return score;
    }

    /** Returns the information from n·diag s, which has a block for each ratio. */
    double[][][] blocks() {
      double[][][] blocks = new double[ratios][][];
      Arrays.setAll(blocks, i -> Matrices.zeros(splines.size(), splines.size()));
      for (int b = 0; b < expected.length; b++) {
        QuadraticSplines.Row row = splines.at(bands.get(b).age());
        for (int i = 0; i < ratios; i++) {
          addOuter(expected[b][cause(i)], row, blocks[i]);
        }
      }
      return blocks;
    }

    /** Returns the information from −n·ss′, which has a term for each band. */
    List<Term> terms() {
      List<Term> terms = new ArrayList<>();
      for (int b = 0; b < expected.length; b++) {
        double total = bands.get(b).total();
        double[] weights = new double[ratios];
        for (int i = 0; total > 0 && i < ratios; i++) {
          weights[i] = expected[b][cause(i)] / Math.sqrt(total);
        }
        terms.add(new Term(-1, weights, basis[b]));
      }
      return terms;
    }
  }

  private static void addOuter(double weight, QuadraticSplines.Row row, double[][] block) {
    double[] values = row.values();
    for (int a = 0; a < values.length; a++) {
      for (int b = 0; b < values.length; b++) {
        block[row.first() + a][row.first() + b] += weight * values[a] * values[b];
      }
    }
  }
}

package org.graunt.closure.pspline;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.graunt.api.spi.CauseShares.Band;
import org.graunt.numerics.fit.Likelihood;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.spline.QuadraticSplines;

/**
 * The multinomial likelihood of spline coefficients.
 *
 * <p>Whatever the link, the work is done in log-ratios to the commonest cause, where the
 * information is best conditioned; the link enters through the penalty. Coefficients are ordered by
 * spline and then by cause, so that information and penalty are banded.
 */
final class ShareLikelihood implements Likelihood {
  private final List<Band> bands;
  private final QuadraticSplines splines;
  private final double[] deaths;
  private final int reference;
  private final int ratios;
  private final double saturated;

  ShareLikelihood(List<Band> bands, double knotSpacing) {
    this.bands = bands;
    this.splines =
        QuadraticSplines.covering(
            bands.get(0).age(), bands.get(bands.size() - 1).age(), knotSpacing);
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

  private int cause(int ratio) {
    return ratio < reference ? ratio : ratio + 1;
  }

  /** Returns the coefficients of shares that are the same at every age. */
  double[] flat() {
    double[] coefficients = new double[splines.size() * ratios];
    Arrays.setAll(coefficients, k -> Math.log(deaths[cause(k % ratios)] / deaths[reference]));
    return coefficients;
  }

  /**
   * Returns the matrix of the summed squares of a difference of coefficients, in a link's terms.
   */
  SymmetricMatrix penalty(double[] difference, Link link) {
    SymmetricMatrix penalty = new SymmetricMatrix(splines.size() * ratios, bandwidth());
    double[][] metric = new double[ratios][ratios];
    for (int i = 0; i < ratios; i++) {
      for (int j = 0; j < ratios; j++) {
        metric[i][j] = link.metric(cause(i), cause(j), deaths.length);
      }
    }
    for (int first = 0; first + difference.length <= splines.size(); first++) {
      addKronecker(first, difference, metric, penalty);
    }
    return penalty;
  }

  /** Adds vv′ ⊗ block, where v is 0 but for {@code values} from spline {@code first} on. */
  private void addKronecker(int first, double[] values, double[][] block, SymmetricMatrix sum) {
    for (int a = 0; a < values.length; a++) {
      for (int b = 0; b <= a; b++) {
        for (int i = 0; i < ratios; i++) {
          sum.addRun(
              (first + a) * ratios + i,
              (first + b) * ratios,
              values[a] * values[b],
              block[i],
              a == b ? i + 1 : ratios);
        }
      }
    }
  }

  private double[] logShares(double[] coefficients, double age) {
    QuadraticSplines.Row row = splines.at(age);
    double[] logs = new double[deaths.length];
    double largest = 0;
    for (int i = 0; i < ratios; i++) {
      for (int a = 0; a < row.values().length; a++) {
        logs[cause(i)] += row.values()[a] * coefficients[(row.first() + a) * ratios + i];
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

  @Override
  public int bandwidth() {
    return 3 * ratios - 1;
  }

  @Override
  public double deviance(double[] coefficients) {
    double kernel = 0;
    for (Band band : bands) {
      double[] logs = logShares(coefficients, band.age());
      for (int cause = 0; cause < logs.length; cause++) {
        kernel += band.deaths()[cause] * logs[cause];
      }
    }
    return 2 * (saturated - kernel);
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
    return orderings + saturated - deviance(coefficients) / 2;
  }

  /** A band with n deaths and shares s has the score d − ns and the information n(diag s − ss′). */
  @Override
  public double[] score(double[] coefficients, SymmetricMatrix information) {
    double[] score = new double[coefficients.length];
    double[][] covariance = new double[ratios][ratios];
    for (Band band : bands) {
      QuadraticSplines.Row row = splines.at(band.age());
      double[] shares = shares(coefficients, band.age());
      double total = band.total();
      for (int i = 0; i < ratios; i++) {
        double expected = total * shares[cause(i)];
        for (int j = 0; j < ratios; j++) {
          covariance[i][j] = -expected * shares[cause(j)];
        }
        covariance[i][i] += expected;
        for (int a = 0; a < row.values().length; a++) {
          score[(row.first() + a) * ratios + i] +=
              row.values()[a] * (band.deaths()[cause(i)] - expected);
        }
      }
      addKronecker(row.first(), row.values(), covariance, information);
    }
    return score;
  }
}

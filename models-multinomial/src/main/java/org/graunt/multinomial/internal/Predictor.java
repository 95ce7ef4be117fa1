package org.graunt.multinomial.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.plugin.Stored;

/**
 * The central rates of a regression. With odds o(i) = q(i)/p, a band of width n has m(i) =
 * o(i)/(n(1 + Σo/2)).
 *
 * @param firstYear the calendar year that counts as 1
 * @param coefficients of each function of time, by age and cause of the regression
 * @param widths each band's, or 0 where the response is the log rate
 */
@Stored("multinomial-predictor")
public record Predictor(int firstYear, List<Time> times, double[][][] coefficients, int[] widths) {
  public static Predictor of(Regression fit) {
    Trials trials = fit.trials();
    List<Time> times = fit.design().formula().times();
    double[][][] coefficients = new double[trials.ageCount()][trials.causes().length][times.size()];
    int[] widths = new int[trials.ageCount()];
    for (int age = 0; age < widths.length; age++) {
      widths[age] = trials.logits()[age] ? trials.data().axes().ages().get(age).width() : 0;
      for (int cause = 0; cause < trials.causes().length; cause++) {
        for (int k = 0; k < times.size(); k++) {
          coefficients[age][cause][k] = fit.estimate(fit.design().effect(times.get(k), cause, age));
        }
      }
    }
    return new Predictor(trials.data().years().first(), times, coefficients, widths);
  }

  /** Returns the functions of time in a calendar year. */
  double[] basis(int year) {
    return Time.at(times, year - firstYear + 1);
  }

  /** Returns the log rates of an age, by cause of the regression. */
  double[] logRates(int age, double[] basis) {
    double[] logs = new double[coefficients[age].length];
    double odds = 0;
    for (int cause = 0; cause < logs.length; cause++) {
      for (int k = 0; k < basis.length; k++) {
        logs[cause] += coefficients[age][cause][k] * basis[k];
      }
      odds += Math.exp(logs[cause]);
    }
    double logLived = widths[age] == 0 ? 0 : Math.log(widths[age] * (1 + odds / 2));
    for (int cause = 0; cause < logs.length; cause++) {
      logs[cause] -= logLived;
    }
    return logs;
  }

  /** Returns a year's log rates by age and cause of the regression. */
  double[][] logRates(int year) {
    double[] basis = basis(year);
    return IntStream.range(0, widths.length)
        .mapToObj(age -> logRates(age, basis))
        .toArray(double[][]::new);
  }
}

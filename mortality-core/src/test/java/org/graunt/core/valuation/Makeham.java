package org.graunt.core.valuation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.core.basis.BaseTable;
import org.graunt.core.basis.Basis;

/** The Standard Ultimate Life Table, which follows Makeham's law, and valuations on it at 5%. */
final class Makeham {
  static final BaseTable TABLE = BaseTable.of(new Span(20, 130), Makeham::q);
  static final Basis BASIS = Basis.named("standard").table(Sex.TOTAL, TABLE).withoutImprovement();
  static final double V = 1 / 1.05;

  private Makeham() {}

  static double q(int age) {
    return age >= 130
        ? 1
        : -Math.expm1(-0.00022 - 2.7e-6 * Math.pow(1.124, age) * 0.124 / Math.log(1.124));
  }

  /** Returns the chance of living from an exact age for some years, with deaths spread evenly. */
  static double survival(double age, double years) {
    return alive(age + years) / alive(age);
  }

  private static double alive(double age) {
    double alive = 1 - (age - (int) age) * q((int) age);
    for (int younger = 20; younger < (int) age; younger++) {
      alive *= 1 - q(younger);
    }
    return alive;
  }

  static Valuation valuation(Policy... policies) {
    return Valuation.of(Portfolio.of(policies), Interest.flat(0.05))
        .bases(List.of(BASIS))
        .year(2025);
  }

  static Valuation.Total total(Valuation valuation) {
    return valuation.analyse(1).rows(Valuation.Total.class).reduce((a, b) -> b).orElseThrow();
  }

  static double value(Policy policy) {
    return total(valuation(policy)).benefits();
  }

  /** Sums monthly payments in advance of 1 a year, each times a chance that depends on its time. */
  static double monthly(double start, DoubleUnaryOperator chance) {
    return IntStream.range(0, 12 * 80)
        .mapToDouble(month -> start + month / 12.0)
        .map(time -> Math.pow(V, time) * chance.applyAsDouble(time) / 12)
        .sum();
  }
}

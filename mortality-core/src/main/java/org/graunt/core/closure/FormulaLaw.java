package org.graunt.core.closure;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A law that is no more than its formula. */
record FormulaLaw(String name, Law.Formula formula, double[] start, double[] lowest)
    implements Law {
  FormulaLaw {
    if (start.length != lowest.length) {
      throw new IllegalArgumentException(
          name + " has " + start.length + " coefficients and " + lowest.length + " bounds");
    }
  }

  @Override
  public double[] typical() {
    return start.clone();
  }

  @Override
  public double rate(double[] coefficients, int age) {
    return formula.rate(coefficients, age);
  }

  @Override
  public Map<String, Double> parameters(double[] coefficients) {
    return IntStream.range(0, coefficients.length)
        .boxed()
        .collect(Collectors.toMap(k -> "c" + k, k -> coefficients[k]));
  }

  @Override
  public double lowerBound(int position) {
    return lowest[position];
  }
}

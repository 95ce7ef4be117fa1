package org.graunt.leecarter.internal.cause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;

/** Collects the rows of {@code parameters.csv} for one scope. A value of NaN has no row. */
public final class ParameterRows {
  private final Scope scope;
  private final List<Rows.Parameter> rows = new ArrayList<>();

  public ParameterRows(Scope scope) {
    this.scope = scope;
  }

  /** Returns standard errors that are not known. */
  public static double[] unknown(int count) {
    double[] errors = new double[count];
    Arrays.fill(errors, Double.NaN);
    return errors;
  }

  /**
   * Names the term at a position: {@code k} if it is the only one, or else {@code k1}, {@code k2}.
   */
  public static String numbered(String letter, int position, int count) {
    return count == 1 ? letter : letter + (position + 1);
  }

  public ParameterRows byAge(String name, Axes axes, double[] values) {
    return byAge(name, axes, values, unknown(values.length));
  }

  public ParameterRows byAge(String name, Axes axes, double[] values, double[] errors) {
    for (int age = 0; age < values.length; age++) {
      add(name, axes.ages().get(age).toString(), values[age], errors[age]);
    }
    return this;
  }

  public ParameterRows byYear(String name, int first, double[] values) {
    return byYear(name, first, values, unknown(values.length));
  }

  public ParameterRows byYear(String name, int first, double[] values, double[] errors) {
    for (int t = 0; t < values.length; t++) {
      add(name, Integer.toString(first + t), values[t], errors[t]);
    }
    return this;
  }

  private void add(String name, String index, double value, double error) {
    if (Double.isFinite(value)) {
      rows.add(scope.parameter(name, index, value, error));
    }
  }

  public Stream<Rows.Parameter> stream() {
    return rows.stream();
  }

  public Findings findings() {
    return Findings.of(Rows.Parameter.table(rows));
  }
}

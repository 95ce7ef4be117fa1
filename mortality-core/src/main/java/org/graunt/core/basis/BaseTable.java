package org.graunt.core.basis;

import static org.graunt.api.BadInputException.require;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;

/**
 * Yearly probabilities of death by single age, with select ones for the first years of a policy if
 * it has them. A value that it lacks is NaN.
 *
 * <pre>{@code
 * BaseTable scheme = employees.ages(new Span(0, 61)).orElse(retirees);
 * }</pre>
 */
public final class BaseTable {
  /** No table runs beyond this age. */
  public static final int OLDEST = 150;

  /** Gives a select probability in a policy year, which counts from 1. */
  @FunctionalInterface
  public interface Select {
    double q(int issueAge, int policyYear);
  }

  /** By attained age: the select values in order of duration, and last the ultimate one. */
  private final double[][] rows;

  private final Span ages;

  private BaseTable(IntFunction<double[]> rowAt) {
    this.rows = IntStream.rangeClosed(0, OLDEST).mapToObj(rowAt).toArray(double[][]::new);
    int[] filled = IntStream.rangeClosed(0, OLDEST).filter(this::has).toArray();
    if (filled.length == 0) {
      throw new BadInputException(
          "the table has no probability of death at the chosen ages.", "Choose ages that it has.");
    }
    this.ages = new Span(filled[0], filled[filled.length - 1]);
  }

  /** Tabulates ultimate probabilities. */
  public static BaseTable of(Span ages, IntToDoubleFunction q) {
    return new BaseTable(
        age -> new double[] {ages.contains(age) ? checked(q.applyAsDouble(age), age) : Double.NaN});
  }

  private static double checked(double q, int age) {
    require(!(q < 0 || q > 1), "q at age " + age, q, "Give a probability from 0 to 1.");
    return q;
  }

  /** Adds select probabilities for the first {@code period} years of a policy. */
  public BaseTable select(int period, Select select) {
    return new BaseTable(
        age -> {
          double[] row = new double[period + 1];
          for (int past = 0; past < period; past++) {
            row[past] = past > age ? Double.NaN : checked(select.q(age - past, past + 1), age);
          }
          row[period] = q(age);
          return row;
        });
  }

  /** Keeps some attained ages. */
  public BaseTable ages(Span kept) {
    return new BaseTable(age -> kept.contains(age) ? rows[age] : new double[] {Double.NaN});
  }

  /** Returns the first to the last age that has a value. */
  public Span ages() {
    return ages;
  }

  /** Takes the ages that this table lacks from another. */
  public BaseTable orElse(BaseTable other) {
    return new BaseTable(age -> has(age) ? rows[age] : other.rows[age]);
  }

  private boolean has(int age) {
    return DoubleStream.of(rows[age]).anyMatch(q -> q >= 0);
  }

  /** Returns the years of the select period, or 0. */
  public int selectPeriod() {
    return Stream.of(rows).mapToInt(row -> row.length - 1).max().orElse(0);
  }

  /** Returns the ultimate probability at an age. */
  public double q(int age) {
    return q(age, OLDEST);
  }

  /** Returns the probability at an attained age, some whole years after selection. */
  public double q(int age, int duration) {
    return age < 0 || age > OLDEST
        ? Double.NaN
        : rows[age][Math.min(duration, rows[age].length - 1)];
  }
}

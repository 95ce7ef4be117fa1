package org.graunt.io;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Rates;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.io.internal.xtbml.XtbmlContent;
import org.graunt.io.internal.xtbml.XtbmlDocument;
import org.graunt.io.internal.xtbml.XtbmlReader;
import org.graunt.io.internal.xtbml.XtbmlWriter;

/**
 * A table as the Society of Actuaries publishes them in XTbML: probabilities of death by age,
 * perhaps with select ones or by calendar year, or a scale of improvements. A value that it lacks
 * is NaN.
 */
public final class ActuarialTable {
  private final XtbmlDocument content;

  private ActuarialTable(XtbmlDocument content) {
    this.content = content;
  }

  /** Reads an XTbML file. One with a document type, and so any external entity, is refused. */
  public static ActuarialTable read(Path file) {
    return read(file, "");
  }

  /**
   * Reads one of the tables in a file that has several, as RP-2014 has. A select table and its
   * ultimate table count as one.
   *
   * @param table its number, from 1, or words of its description, such as {@code healthy
   *     annuitant}. Empty for a file with one table
   */
  public static ActuarialTable read(Path file, String table) {
    return new ActuarialTable(XtbmlReader.read(file, table));
  }

  /**
   * Tabulates q = 1 − exp(−m) by single age and year. The ages of a band share its rate, and an
   * open band is its first age.
   */
  public static ActuarialTable of(String name, List<Rates> years) {
    NavigableMap<Integer, NavigableMap<Integer, Double>> values = new TreeMap<>();
    for (Rates rates : years) {
      for (AgeBand band : rates.axes().ages()) {
        for (int age = band.first(); age <= (band.isOpen() ? band.first() : band.last()); age++) {
          values
              .computeIfAbsent(age, key -> new TreeMap<>())
              .put(rates.year(), probability(rates, age));
        }
      }
    }
    return new ActuarialTable(XtbmlDocument.byYear(name, values));
  }

  /**
   * Tabulates a projection scale, laid out as the Society's own MP scales are.
   *
   * @param improvement gives 1 − q(year)/q(year − 1) for an age and a year
   */
  public static ActuarialTable scale(
      String name,
      Sex sex,
      Span ages,
      Span years,
      ToDoubleBiFunction<Integer, Integer> improvement) {
    NavigableMap<Integer, NavigableMap<Integer, Double>> values = new TreeMap<>();
    for (int age = ages.first(); age <= ages.last(); age++) {
      NavigableMap<Integer, Double> row = new TreeMap<>();
      for (int year = years.first(); year <= years.last(); year++) {
        row.put(year, improvement.applyAsDouble(age, year));
      }
      values.put(age, row);
    }
    return new ActuarialTable(XtbmlDocument.scale(name, sex, values));
  }

  /** Writes XTbML in UTF-8, and leaves the stream open. */
  public void write(OutputStream out) {
    XtbmlWriter.write(content, out);
  }

  public String name() {
    return content.name();
  }

  /** Returns the one sex that its name or else its description speaks of. A blend has none. */
  public Optional<Sex> sex() {
    return content.sex();
  }

  /** Returns the same table with a probability of 1 at its last age, as a closed life table has. */
  public ActuarialTable closed() {
    NavigableMap<Integer, Double> byAge = new TreeMap<>(content.byAge());
    NavigableMap<Integer, NavigableMap<Integer, Double>> byYear = new TreeMap<>(content.byYear());
    byAge.replace(ages().last(), 1.0);
    byYear.computeIfPresent(
        ages().last(),
        (age, row) -> {
          NavigableMap<Integer, Double> certain = new TreeMap<>(row);
          certain.replaceAll((year, q) -> 1.0);
          return certain;
        });
    return new ActuarialTable(content.with(name(), byAge, content.select(), byYear));
  }

  /** Returns whether the values are yearly improvements, and not probabilities. */
  public boolean isImprovementScale() {
    return content.isScale();
  }

  public Span ages() {
    return content.ages();
  }

  /** Returns the calendar years, if the values depend on them. */
  public Optional<Span> years() {
    return content.years();
  }

  /** Returns the years of the select period, or 0. */
  public int selectPeriod() {
    return content.selectPeriod();
  }

  /** Returns the ultimate value at an attained age, in a table without years. */
  public double value(int age) {
    return content.byAge().getOrDefault(age, Double.NaN);
  }

  /** Returns the value at an age in a calendar year, which a table without years ignores. */
  public double value(int age, int year) {
    return content.byYear().isEmpty() ? value(age) : cell(content.byYear(), age, year);
  }

  /**
   * Returns the value in a policy year, from 1, which is the ultimate one after the select period.
   */
  public double selectValue(int issueAge, int duration) {
    return duration > selectPeriod()
        ? value(issueAge + duration - 1)
        : cell(content.select(), issueAge, duration);
  }

  private static double cell(
      Map<Integer, NavigableMap<Integer, Double>> grid, int age, int second) {
    return grid.containsKey(age) ? grid.get(age).getOrDefault(second, Double.NaN) : Double.NaN;
  }

  /**
   * Carries a base table to a later year: each q(x) becomes q(x) · Q(x, later) / Q(x, base), with Q
   * = 1 − exp(−m) of the given rates. An age outside them takes the nearest band's ratio, a select
   * value takes that of its attained age, no value passes 1, and a value of 1 stays.
   *
   * @param base the rates of the year to which this table applies
   */
  public ActuarialTable improved(Rates base, Rates later) {
    requireBaseTable();
    NavigableMap<Integer, Double> byAge = new TreeMap<>(content.byAge());
    byAge.replaceAll((age, q) -> improve(q, age, base, later));
    NavigableMap<Integer, NavigableMap<Integer, Double>> select = new TreeMap<>();
    content
        .select()
        .forEach(
            (issueAge, durations) -> {
              NavigableMap<Integer, Double> row = new TreeMap<>(durations);
              row.replaceAll((duration, q) -> improve(q, issueAge + duration - 1, base, later));
              select.put(issueAge, row);
            });
    return new ActuarialTable(
        content.with(name() + ", improved to " + later.year(), byAge, select, new TreeMap<>()));
  }

  /**
   * Refuses all but yearly probabilities of death by age, to which improvements can apply. Lapse
   * rates, selection factors and the five-year probabilities of an abridged table are refused.
   */
  public void requireBaseTable() {
    Optional<String> other =
        XtbmlContent.otherThanMortality(content)
            .or(() -> years().map(span -> "already by calendar year"));
    if (other.isPresent()) {
      throw new BadInputException(
          "'" + name() + "' is " + other.get() + ", not a base table.",
          "Give a table of yearly probabilities of death by single ages.");
    }
  }

  private static double improve(double q, int age, Rates base, Rates later) {
    double ratio = probability(later, age) / probability(base, age);
    if (!Double.isFinite(ratio)) {
      throw new BadInputException(
          "there is no improvement at age "
              + age
              + " from "
              + base.year()
              + " to "
              + later.year()
              + ", as a rate is zero or missing.",
          "Choose another base year, or select ages that have deaths.");
    }
    return q == 1 ? 1 : Math.min(1, q * ratio);
  }

  private static double probability(Rates rates, int age) {
    Span ages = rates.axes().ageSpan();
    return -Math.expm1(
        -rates.total(rates.axes().bandOf(Math.max(ages.first(), Math.min(age, ages.last())))));
  }
}

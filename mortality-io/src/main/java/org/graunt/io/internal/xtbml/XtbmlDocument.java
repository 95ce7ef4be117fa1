package org.graunt.io.internal.xtbml;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.io.internal.text.Labels;

/**
 * The tables of one XTbML file. Each is empty if the file has none of its kind.
 *
 * @param contentCode the type code of {@code contentType}
 * @param select by age at issue, then by duration from 1
 * @param byYear by age, then by calendar year
 */
public record XtbmlDocument(
    String name,
    Optional<Sex> sex,
    String contentCode,
    String contentType,
    NavigableMap<Integer, Double> byAge,
    NavigableMap<Integer, NavigableMap<Integer, Double>> select,
    NavigableMap<Integer, NavigableMap<Integer, Double>> byYear) {
  private static final String PROJECTION_SCALE = "22";
  private static final String POPULATION_MORTALITY = "84";

  /** Returns a population's probabilities by age and year. */
  public static XtbmlDocument byYear(
      String name, NavigableMap<Integer, NavigableMap<Integer, Double>> values) {
    if (values.isEmpty()) {
      throw new BadInputException(
          "there are no years of rates to tabulate.", "Project at least one year.");
    }
    return new XtbmlDocument(
        name,
        XtbmlContent.sexIn(List.of(name)),
        POPULATION_MORTALITY,
        "Population Mortality",
        new TreeMap<>(),
        new TreeMap<>(),
        values);
  }

  /** Returns a projection scale by age and year. */
  public static XtbmlDocument scale(
      String name, Sex sex, NavigableMap<Integer, NavigableMap<Integer, Double>> values) {
    return new XtbmlDocument(
        name,
        Optional.of(sex).filter(one -> one != Sex.TOTAL),
        PROJECTION_SCALE,
        "Projection Scale",
        new TreeMap<>(),
        new TreeMap<>(),
        values);
  }

  public boolean isScale() {
    return isScale(contentCode, contentType);
  }

  static boolean isScale(String code, String type) {
    return code.equals(PROJECTION_SCALE) || Labels.key(type).equals("projectionscale");
  }

  /** Returns the same table with other values. */
  public XtbmlDocument with(
      String newName,
      NavigableMap<Integer, Double> newByAge,
      NavigableMap<Integer, NavigableMap<Integer, Double>> newSelect,
      NavigableMap<Integer, NavigableMap<Integer, Double>> newByYear) {
    return new XtbmlDocument(
        newName, sex, contentCode, contentType, newByAge, newSelect, newByYear);
  }

  public Span ages() {
    return span(
        (!byAge.isEmpty() ? byAge.keySet() : !byYear.isEmpty() ? byYear.keySet() : select.keySet())
            .stream());
  }

  public Optional<Span> years() {
    return byYear.isEmpty() ? Optional.empty() : Optional.of(secondAxis(byYear));
  }

  public int selectPeriod() {
    return select.isEmpty() ? 0 : secondAxis(select).last();
  }

  static Span secondAxis(Map<Integer, NavigableMap<Integer, Double>> grid) {
    return span(grid.values().stream().flatMap(row -> Stream.of(row.firstKey(), row.lastKey())));
  }

  private static Span span(Stream<Integer> values) {
    var range = values.mapToInt(Integer::intValue).summaryStatistics();
    return new Span(range.getMin(), range.getMax());
  }
}

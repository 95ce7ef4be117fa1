package org.graunt.core.internal.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** Works the limits out again from the national series, with a life table of its own. */
class RecordsTest {
  private static final int OPEN_AGE = 95;
  private static final int LAST_YEAR = 2019;

  private record Period(String population, String sex, int year) {}

  private final Map<Period, double[]> expectancies = new HashMap<>();

  @Test
  void theLimitsFollowFromWhatCountriesHaveDone() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.file("world/hmd"))) {
      for (Path file : files.toList()) {
        read(file);
      }
    }
    for (int age : List.of(0, 20, 40, 65, 80)) {
      Limits limits = new Limits(age);
      DoubleSummaryStatistics stretches =
          IntStream.rangeClosed(1, 30)
              .boxed()
              .flatMapToDouble(years -> changes(age, years))
              .summaryStatistics();
      double[] yearly = changes(age, 1).sorted().toArray();
      int rare = yearly.length / 200;
      assertNear(limits.gain(30), Limits.ALLOWANCE * stretches.getMax());
      assertNear(limits.fall(), -stretches.getMin());
      assertNear(limits.yearlyMove(), -yearly[rare]);
      assertNear(limits.jumpOff(1), yearly[yearly.length - 1 - rare]);
      assertNear(limits.gap(), Limits.ALLOWANCE * widestGap(age));
    }
  }

  private static void assertNear(double limit, double measured) {
    assertThat(limit).isCloseTo(measured, withinPercentage(3));
  }

  private void read(Path file) throws IOException {
    Map<Period, double[][]> counts = new HashMap<>();
    try (Stream<String> lines = Files.lines(file)) {
      lines
          .skip(1)
          .map(line -> line.split(",", -1))
          .filter(cells -> !cells[4].isEmpty() && !cells[5].isEmpty())
          .forEach(
              cells -> {
                double[][] table =
                    counts.computeIfAbsent(
                        new Period(cells[0], cells[1], Integer.parseInt(cells[2])),
                        key -> new double[2][OPEN_AGE + 1]);
                int age = Math.min(OPEN_AGE, Integer.parseInt(cells[3].replace("+", "")));
                table[0][age] += Double.parseDouble(cells[4]);
                table[1][age] += Double.parseDouble(cells[5]);
              });
    }
    counts.keySet().removeIf(period -> period.year() > LAST_YEAR);
    counts.forEach((period, table) -> expectancies.put(period, lifeTable(table[0], table[1])));
  }

  private static double[] lifeTable(double[] deaths, double[] exposures) {
    double[] years = new double[OPEN_AGE + 1];
    years[OPEN_AGE] = Math.min(5, exposures[OPEN_AGE] / deaths[OPEN_AGE]);
    for (int age = OPEN_AGE - 1; age >= 0; age--) {
      double rate = deaths[age] / exposures[age];
      years[age] = (rate == 0 ? 1 : -Math.expm1(-rate) / rate) + Math.exp(-rate) * years[age + 1];
    }
    return years;
  }

  private double at(Period period, int age) {
    return expectancies.containsKey(period) ? expectancies.get(period)[age] : Double.NaN;
  }

  private DoubleStream changes(int age, int years) {
    return expectancies.keySet().stream()
        .mapToDouble(
            from ->
                at(new Period(from.population(), from.sex(), from.year() + years), age)
                    - at(from, age))
        .filter(Double::isFinite);
  }

  private double widestGap(int age) {
    return expectancies.keySet().stream()
        .mapToDouble(
            period ->
                at(period, age) - at(new Period(period.population(), "male", period.year()), age))
        .filter(Double::isFinite)
        .max()
        .orElseThrow();
  }
}

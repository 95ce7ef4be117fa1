package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.Experience;
import org.graunt.api.Sex;
import org.graunt.core.Outlook;
import org.graunt.study.Study;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoubtfulAnswersTest {
  private static final Experience DATA =
      Synthetic.banded().years(2008, 2019).exact().sexes(Sex.MALE);

  @TempDir Path folder;

  private Invocation forecast(Experience data, String flags) throws IOException {
    Path file = Invocation.writeTidy(data, folder.resolve("data.csv"));
    return Invocation.of(
        Stream.concat(
                Stream.of("forecast", file, "--out", folder.resolve("out"), "--paths", 0),
                Stream.of(flags.split(" ")))
            .toArray());
  }

  @Test
  void aFailedCheckLeadsAndFailsAStrictRun() throws IOException {
    Experience runaway =
        DATA.map(
            data ->
                data.withDeaths(
                    data.axes().causes(),
                    (cause, age, year) ->
                        data.deaths(cause, age, year)
                            * (cause == 1 ? Math.exp(0.15 * (year - 2019)) : 1)));
    Invocation strict = forecast(runaway, "--model lee-carter --strict");
    assertThat(strict.exit()).isEqualTo(3);
    assertThat(strict.out()).startsWith("Failed check: ").contains("cancer runs away");
    assertThat(folder.resolve("out/checks.csv"))
        .content()
        .startsWith("population,sex,scenario,check,value,limit,passed")
        .containsPattern("runaway-cause,.*,false");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .containsSubsequence("Do not rely on this forecast", "The answer");
    assertThat(forecast(runaway, "--model lee-carter --no-report").exit()).isZero();
    assertThat(forecast(DATA, "--model lee-carter --no-report --strict").exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "1.3, --model auto, 2018",
    "1.3, --model lee-carter --set forecaster.name=random-walk --set forecaster.interventions=2019, 2018",
    "1, --model lee-carter --set data.excludeYears=2018-2019, 2017",
    "1.3, --model lee-carter, 2019",
    "1, --model lee-carter, 2019"
  })
  void changeIsMeasuredFromTheLastOrdinaryYear(double shock, String flags, int ordinary)
      throws IOException {
    Experience shocked =
        DATA.map(
            data ->
                data.withDeaths(
                    data.axes().causes(),
                    (cause, age, year) ->
                        data.deaths(cause, age, year) * (year == 2019 ? shock : 1)));
    String summary = forecast(shocked, flags).out();
    assertThat(summary).contains(" " + ordinary + ": ");
    assertThat(summary.contains("the last ordinary year, " + ordinary)).isEqualTo(ordinary < 2019);
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("\"lastObserved\":2019,\"lastOrdinary\":" + ordinary);
    Outlook male = Study.read(folder.resolve("out/study.yaml")).run().of(Sex.MALE);
    List<String[]> drivers =
        Files.readAllLines(folder.resolve("out/drivers.csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    assertThat(drivers).allMatch(row -> Integer.parseInt(row[6]) == ordinary);
    assertThat(drivers.stream().mapToDouble(row -> Double.parseDouble(row[5])).sum())
        .isCloseTo(
            male.lifeTable(2049).expectancy(0) - male.lifeTable(ordinary).expectancy(0),
            within(1e-8));
  }

  @Test
  void youngAgesGetNoLifeExpectancy() throws IOException {
    assertThat(forecast(DATA, "--model lee-carter --ages 40-64").out())
        .contains("no life expectancy, because the data stop at age 64")
        .doesNotContain("Period life expectancy");
  }

  @Test
  void autoKeepsThePandemicsDeathsWhereOtherModelsAreSparedThem() throws IOException {
    Experience pandemic =
        DATA.map(
            data ->
                data.withDeaths(
                    List.of("heart", "cancer", "other", "plague"),
                    (cause, age, year) ->
                        cause < 3
                            ? data.deaths(cause, age, year)
                            : year == 2019 ? data.deaths(0, age, year) : 0));
    String treated = "plague is seen only in a pandemic";
    assertThat(forecast(pandemic, "--model lee-carter --no-report").err()).contains(treated);
    Invocation auto = forecast(pandemic, "--model auto --no-report");
    assertThat(auto.exit()).isZero();
    assertThat(auto.err()).doesNotContain(treated);
  }
}

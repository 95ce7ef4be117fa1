package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.table.Findings;
import org.graunt.core.Progress;
import org.graunt.core.valuation.Valuation;
import org.graunt.experience.BasisRows;
import org.graunt.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies without data, on a table whose q is 0.1 at every age, at no interest. */
class BasesTest {
  private static final String FLAT = "tables: [flat.csv], improvement: none";
  private static final String PORTFOLIO = "portfolio: {file: book.csv, interest: 0, year: 2021}";
  private static final double FORCE = -Math.log(0.9);

  @TempDir Path folder;

  @BeforeEach
  void writeTheTable() throws IOException {
    byAge("flat.csv", "age,q", age -> age + ",0.1");
    write("book.csv", "product,sex,age,term,amount\nannuity,male,70,2,1\n");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private void byAge(String name, String header, IntFunction<String> row) throws IOException {
    write(
        name,
        IntStream.range(60, 90)
            .mapToObj(row)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private Findings run(String basis, String rest) {
    return Study.parse("bases: {own: {" + basis + "}}\n" + rest, folder)
        .run(Progress.SILENT)
        .findings();
  }

  private static Valuation.Total total(Findings findings, String group) {
    return findings
        .rows(Valuation.Total.class)
        .filter(row -> row.group().equals(group))
        .findFirst()
        .orElseThrow();
  }

  private double reserve(String basis) {
    return total(run(basis, PORTFOLIO), "all").reserve();
  }

  private static double q(Findings findings, Sex sex, int age) {
    return findings
        .rows(BasisRows.Rate.class)
        .filter(row -> row.sex() == sex && row.age() == age)
        .findFirst()
        .orElseThrow()
        .q();
  }

  @Test
  void aScaleImprovesFromTheYearAfterTheTablesAndItsLastYearHolds() throws IOException {
    byAge("scale.csv", "age,2020,2021", age -> age + ",1%,2%");
    double first = 1 - 0.05 * 0.99 * 0.98;

    assertThat(reserve("tables: [flat.csv], factor: 0.5, year: 2019, improvement: [scale.csv]"))
        .isCloseTo(first + first * (1 - 0.05 * 0.99 * 0.98 * 0.98), within(1e-12));
  }

  @Test
  void aLaterTableFillsInTheAgesThatAnEarlierOneLacks() throws IOException {
    byAge("sexes.csv", "x,male,female", age -> age + ",0.04,0.02");

    Findings findings =
        run("tables: [{file: sexes.csv, ages: 60-70}, flat.csv], improvement: none", "");

    assertThat(q(findings, Sex.FEMALE, 70)).isEqualTo(0.02);
    assertThat(q(findings, Sex.MALE, 70)).isEqualTo(0.04);
    assertThat(q(findings, Sex.MALE, 71)).isEqualTo(0.1);
  }

  @Test
  void aDurationEntersASelectTableAtTheAgeOfIssue() throws IOException {
    byAge(
        "select.csv",
        "age,duration,q",
        age -> "%1$s,1,0.01\n%1$s,2,0.0%1$s\n%1$s,ultimate,0.2".formatted(age));
    write("book.csv", "product,sex,age,term,amount,duration\nannuity,male,70,2,1,1\n");

    assertThat(reserve("tables: [select.csv], improvement: none"))
        .isCloseTo(0.931 + 0.931 * 0.8, within(1e-12));
  }

  @Test
  void credibilityMovesTheBasisPartOfTheWayToTheExperience() throws IOException {
    byAge("own.csv", "age,deaths,exposure", age -> age + ",5,100");
    double ratio = 0.05 / FORCE;

    Findings findings = run(FLAT + ", experience: {file: own.csv, method: credibility}", "");

    assertThat(findings.rows(BasisRows.ByAge.class))
        .hasSize(7)
        .allSatisfy(row -> assertThat(row.ratio()).isCloseTo(ratio, within(1e-12)));
    assertThat(q(findings, Sex.TOTAL, 75))
        .isCloseTo(0.1 * (1 + Math.sqrt(150 / 1082.217) * (ratio - 1)), within(1e-12));
  }

  @Test
  void aGraduationWithoutATableRecoversGompertzsLaw() throws IOException {
    byAge(
        "own.csv", "age,deaths,exposure", age -> age + "," + Math.exp(0.1 * (age - 30)) + ",1000");

    Findings findings = run("improvement: none, experience: {file: own.csv, method: graduate}", "");

    assertThat(q(findings, Sex.TOTAL, 70))
        .isCloseTo(-Math.expm1(-Math.exp(4) / 1000), within(1e-7));
  }

  @Test
  void experienceWithoutASexCannotMeetTablesBySex() throws IOException {
    byAge("sexes.csv", "age,male,female", age -> age + ",0.04,0.02");
    byAge("own.csv", "age,deaths,exposure", age -> age + ",5,100");

    assertThatThrownBy(() -> run("tables: [sexes.csv], improvement: none, experience: own.csv", ""))
        .hasMessageContaining("experience.sex");
  }

  @Test
  void expectedDeathsAreImprovedToEachCalendarYear() throws IOException {
    byAge("scale.csv", "age,improvement", age -> age + ",0.05");
    write("own.csv", "sex,birth,entry,exit,status\nM,1950-01-01,2020-01-01,2021-12-31,dead\n");

    Findings findings =
        run("tables: [flat.csv], year: 2020, improvement: [scale.csv], experience: own.csv", "");

    assertThat(
            findings.rows(BasisRows.ByYear.class).mapToDouble(BasisRows.ByYear::expected).toArray())
        .containsExactly(new double[] {FORCE, -Math.log(1 - 0.095)}, within(1e-9));
  }

  @Test
  void totalsByAColumnAddUpAndABirthGivesTheAge() throws IOException {
    write(
        "book.csv",
        """
        product,sex,date of birth,term,amount,premium,scheme
        annuity,male,1951-01-01,2,100,,north
        endowment,female,1951-01-01,2,1000,400,south
        """);

    Findings findings = run(FLAT, PORTFOLIO.replace("}", ", by: [scheme]}"));

    assertThat(total(findings, "north").reserve()).isCloseTo(171, within(1e-9));
    assertThat(total(findings, "south").reserve()).isCloseTo(1000 - 400 * 1.9, within(1e-9));
    assertThat(total(findings, "all").reserve()).isCloseTo(411, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,,,,,300",
        ",,,,,300",
        "Grand total,annuity,,,,300",
        "Total,annuity,total,70,2,300"
      })
  void aRowOfTotalsIsNotValuedAsAPolicy(String row) throws IOException {
    write(
        "book.csv",
        "policy,product,sex,age,term,amount\na,annuity,male,70,2,100\nb,annuity,male,70,2,200\n"
            + row);

    Findings findings = run(FLAT, PORTFOLIO);

    assertThat(total(findings, "all").reserve()).isCloseTo(300 * 1.71, within(1e-9));
    assertThat(findings.warnings())
        .singleElement()
        .asString()
        .contains("line 4", "totals was left out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      tables: [flat.csv]                           | Give the study data
      tables: [flat.csv], improvement: [small.csv] | Set its year
      tables: [large.csv], improvement: none       | per 1,000
      tables: [flat.csv], improvement: none, experience: flat.csv | neither records of lives
      """)
  void aBasisThatCannotBeUsedSaysWhatItNeeds(String basis, String words) throws IOException {
    byAge("small.csv", "age,improvement", age -> age + ",0.01");
    byAge("large.csv", "age,q", age -> age + ",12.5");

    assertThatThrownBy(() -> run(basis, PORTFOLIO))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }
}

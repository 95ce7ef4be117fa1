package org.graunt.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.experience.OwnExperience;
import org.graunt.experience.OwnExperience.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LivesFileTest {
  private static final String HEADER = "member,sex,birth,entry,exit,status\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private LivesFile file(String text) throws IOException {
    return LivesFile.of(Files.writeString(folder.resolve("members.csv"), text));
  }

  private OwnExperience read(String rows) throws IOException {
    return file(HEADER + rows).read(warnings::add);
  }

  private static double sum(OwnExperience own, ToDoubleFunction<Cell> figure) {
    return own.cells(Sex.MALE).stream().mapToDouble(figure).sum();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1948-04-23,2015-01-01,2016-07-14",
        "23/04/1948,01/01/2015,14/07/2016",
        "4/23/1948,1/1/2015,7/14/2016",
        "23.04.48,01.01.15,14.07.16",
        "23 Apr 1948,1-Jan-2015,July 14 2016",
        "19480423,20150101,20160714",
        "17646,42005,42565",
        "1948-04-23 00:00:00,2015-01-01T00:00:00,2016-07-14 00:00"
      })
  void everySpellingOfTheDatesGivesTheSameExposure(String dates) throws IOException {
    List<Cell> cells = read("1,M," + dates + ",dead\n").cells(Sex.MALE);

    assertThat(cells).extracting(Cell::age).containsExactly(66, 67, 67, 68);
    assertThat(cells).extracting(Cell::deaths).containsExactly(0.0, 0.0, 0.0, 1.0);
    assertThat(cells.stream().mapToDouble(Cell::exposure).toArray())
        .containsExactly(
            new double[] {112 / 365.0, 253 / 365.0, 113 / 366.0, 83 / 366.0}, within(1e-9));
  }

  @Test
  void anAmbiguousOrderIsRefusedUntilItIsGiven() throws IOException {
    LivesFile file = file(HEADER + "1,M,03/04/1948,01/02/2015,01/03/2015,alive\n");

    assertThatThrownBy(() -> file.read(warnings::add))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("day and month", "dateOrder");
    assertThat(sum(file.dayFirst(true).read(warnings::add), Cell::exposure))
        .isCloseTo(29 / 365.0, within(1e-9));
    assertThat(sum(file.dayFirst(false).read(warnings::add), Cell::exposure))
        .isCloseTo(2 / 365.0, within(1e-9));
  }

  @Test
  void allFaultsAreReportedTogetherWithTheirLines() {
    assertThatThrownBy(
            () ->
                read(
                    """
        1,M,1950-01-01,2016-01-01,2015-01-01,alive
        2,M,1950-01-01,2010-01-01,2015-01-01,withdrawn
        2,M,1950-01-01,2014-01-01,2018-01-01,alive
        3,M,1850-01-01,2010-01-01,2015-01-01,dead
        4,M,1950-02-30,2010-01-01,2015-01-01,dead
        5,M,1950-01-01,2010-01-01,2015-01-01,poorly
        """))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("5 rows cannot be used")
        .message()
        .containsPattern("line 2.*exit is before the entry")
        .containsPattern("line 4.*overlaps that on line 3")
        .containsPattern("line 5.*impossible")
        .containsPattern("line 6.*not a date")
        .containsPattern("line 7.*whether the life died");
  }

  @Test
  void aLifeCannotGoOnAfterItsDeath() {
    assertThatThrownBy(
            () ->
                read(
                    "1,M,1950-01-01,2010-01-01,2011-06-30,dead\n1,M,1950-01-01,2012-01-01,2013-01-01,alive\n"))
        .hasMessageContaining("dies on line 2");
  }

  @Test
  void theDayOnWhichOneSpellHandsOverToTheNextCountsOnce() throws IOException {
    OwnExperience own =
        read(
            "1,M,1950-01-01,2010-01-01,2010-06-30,retired\n1,M,1950-01-01,2010-06-30,2010-12-31,alive\n");

    assertThat(sum(own, Cell::exposure)).isCloseTo(1, within(1e-4));
  }

  @Test
  void theStudysLimitsCutSpellsAndLeaveOutLaterDeaths() throws IOException {
    LivesFile file =
        file(
            HEADER
                + "1,M,1950-01-01,2000-01-01,2021-03-01,dead\n2,M,1950-01-01,2019-01-01,,alive\n");

    OwnExperience own =
        file.from(LocalDate.of(2018, 1, 1)).until(LocalDate.of(2019, 12, 31)).read(warnings::add);

    assertThat(sum(own, Cell::exposure)).isCloseTo(3, within(1e-9));
    assertThat(sum(own, Cell::deaths)).isZero();
    assertThatThrownBy(() -> file.read(warnings::add))
        .hasMessageContainingAll("line 3", "studyEnd");
  }

  @Test
  void amountsWeightTheTimeLivedAndARowOfTotalsIsNoLife() throws IOException {
    OwnExperience own =
        file("""
        id,sex,birth,entry,exit,died,pension
        a,M,1950.5,2010,2012,1,1000
        b,M,1950.5,2010,2011,0,500
        Total,,,,,,1500
        """)
            .read(warnings::add);

    assertThat(sum(own, Cell::exposedAmounts)).isCloseTo(2500, within(1e-6));
    assertThat(sum(own, Cell::deathAmounts)).isEqualTo(1000);
    assertThat(warnings).singleElement().asString().contains("line 4", "totals");
  }

  @Test
  void recordsAreDataByCause() throws IOException {
    LivesFile file =
        file(
            """
        sex,birth,entry,exit,status,cause
        F,1940-01-01,2010-01-01,2011-12-31,dead,stroke
        M,1940-01-01,2010-01-01,2010-01-31,dead,cancer
        """);

    Observations men =
        file.read(warnings::add).asPopulation("scheme").sexes(Sex.MALE).strata().get(0);

    assertThat(men.deaths(men.axes().cause("cancer"), 0, 2010)).isEqualTo(1);
    assertThat(men.exposure(0, 2010)).isCloseTo(31 / 365.0, within(1e-9));
  }
}

package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.DataReader;
import org.junit.jupiter.api.Test;

class PairingTest extends Samples {
  private static final String BY_EDUCATION =
      """
      schooling,year,age,deaths
      basic,2001,60,100
      basic,2001,61,200
      bachelor,2001,60,10
      bachelor,2001,61,20
      graduate,2001,60,1
      graduate,2001,61,2
      basic,2002,60,100
      basic,2002,61,200
      bachelor,2002,60,30
      bachelor,2002,61,40
      graduate,2002,60,3
      graduate,2002,61,4
      """;
  private static final String SINGLE_AGES =
      "year,age,deaths,exposure\n"
          + IntStream.rangeClosed(60, 65)
              .mapToObj(age -> "2002," + age + (age == 65 ? "+" : "") + ",64,1000\n")
              .collect(Collectors.joining());

  @Test
  void aColumnThatTellsRowsApartMakesPopulations() {
    assertThat(files(BY_EDUCATION).loadCounts().populations())
        .containsExactly("basic", "bachelor", "graduate");
  }

  @Test
  void selectedLevelsArePooledOverExposuresOfTheirOwnFile() {
    MortalityFiles files =
        files(BY_EDUCATION, "year,age,exposure\n2002,60,3300\n2002,61,2200\n")
            .select("schooling", "Bachelor", "graduate")
            .pooled();
    Observations insured = files.load().get(new Stratum("pooled", Sex.TOTAL));
    assertThat(insured.years()).isEqualTo(new Span(2002, 2002));
    assertThat(insured.rates(2002).totals()).containsExactly(0.01, 0.02);
  }

  @Test
  void exposuresByLevelArePooledWithTheirDeaths() {
    MortalityFiles files =
        files(BY_EDUCATION, BY_EDUCATION.replace("deaths", "exposure"))
            .populations("bachelor", "graduate")
            .pooled();
    assertThat(exposure(first(files), 61, 2002)).isEqualTo(44);
  }

  @Test
  void aPoolWithItsOwnTotalIsRefused() {
    assertRefused(files(BY_EDUCATION.replace("basic", "Total")).pooled(), "count deaths twice");
  }

  @Test
  void selectionsOfNothingNameWhatThereIs() {
    assertRefused(files(BY_EDUCATION).select("schooling", "bachelr"), "Did you mean 'bachelor'");
    assertRefused(files(BY_EDUCATION).select("race", "white"), "schooling");
    assertRefused(files(TIDY).populations("Spain"), "Spain", "unnamed");
    assertRefused(files(TIDY).years(1950, 1960), "1950-1960", "2001-2002");
    assertRefused(files(TIDY).ages(61, 63), "61-63", "60-64");
    assertRefused(files(TIDY).sexes(Sex.MALE), "male", "total");
    assertRefused(files(BY_EDUCATION), "no exposures");
  }

  @Test
  void bandsAreTheFinestThatAllYearsShare() {
    String text =
        "year,age,deaths,exposure\n2001,60-64,1,10\n2001,65+,2,20\n2002,60-61,3,30\n2002,62-64,4,40\n2002,65+,5,50\n";
    assertThat(deaths(read(text), "all", 60, 2002)).isEqualTo(7);
    assertThat(ages(first(files(text).years(2002, 2002)))).isEqualTo("[60-61, 62-64, 65+]");
  }

  @Test
  void filesOfSomeCausesOrAgesEachAreJoinedButNeverCountedTwice() {
    for (String part : List.of("heart", "65+")) {
      String with =
          TIDY.lines()
              .filter(line -> line.startsWith("year") || line.contains(part))
              .collect(Collectors.joining("\n"));
      String without =
          TIDY.lines().filter(line -> !line.contains(part)).collect(Collectors.joining("\n"));
      assertThat(read(without, with)).isEqualTo(read(TIDY));
      assertThat(read(TIDY, with)).isEqualTo(read(TIDY));
      assertRefused(files(TIDY, with.replace(",41,", ",42,")), "file1.txt", "also in", "file0.txt");
    }
  }

  @Test
  void deathsOfUnknownAgeAreSpreadInProportion() {
    Experience data =
        files("year,age,deaths,exposure\n2001,60,10,100\n2001,61,30,100\n2001,unknown,4,\n").load();
    assertThat(data.strata().get(0).rates(2001).totals()).containsExactly(0.11, 0.33);
    assertThat(data.warnings()).anyMatch(warning -> warning.contains("4 deaths of unknown age"));
  }

  @Test
  void causeSharesSplitAnotherSourcesDeathsAtItsOwnAges() {
    Observations data = first(files(SINGLE_AGES).causeShares(file("shares.csv", TIDY)));
    assertThat(data.axes().ageCount()).isEqualTo(6);
    assertThat(deaths(data, "neoplasms", 62, 2002)).isCloseTo(22, within(1e-12));
    assertThat(exposure(data, 62, 2002)).isEqualTo(1000);
  }

  @Test
  void causesGivenBesideAllCauseDeathsAreScaledToThemIfTheyAreAWholeList() {
    String totals = "year,age,deaths,exposure\n2002,60-64,%d,5000\n2002,65+,%d,6000\n";
    Observations scaled = read(TIDY, totals.formatted(16, 72));
    assertThat(deaths(scaled, "heart", 60, 2002)).isEqualTo(10.5);
    assertThat(exposure(scaled, 60, 2002)).isEqualTo(5000);
    Observations selection = read(TIDY, totals.formatted(100, 200));
    assertThat(deaths(selection, "heart", 60, 2002)).isEqualTo(21);
    assertThat(deaths(selection, "other", 60, 2002)).isEqualTo(68);
  }

  @Test
  void theTotalOfTheSexesIsMadeOnlyWhenAskedFor() {
    MortalityFiles files = files("sex,year,age,deaths,exposure\nF,2001,60,1,10\nM,2001,60,5,20\n");
    assertThat(files.load().strata()).hasSize(2);
    assertThat(first(files.sexes(Sex.TOTAL)).rate(0, 0, 2001)).isEqualTo(0.2);
  }

  @Test
  void likelySlipsAreReported() {
    assertThat(files(TIDY.replace(",1000", ",1")).load().warnings())
        .anyMatch(warning -> warning.contains("1 cells under age 90"));
    assertThat(files(TIDY).assumingYear(2001).load().warnings())
        .anyMatch(warning -> warning.contains("To select, use years"));
    assertThat(files(TIDY).load().warnings()).isEmpty();
  }

  @Test
  void experienceInMemoryCanBePooled() {
    Experience pooled = MortalityFiles.pool(files(BY_EDUCATION).loadCounts());
    assertThat(deaths(pooled.strata().get(0), "all", 61, 2001)).isEqualTo(222);
  }

  @Test
  void aPluginsDeathsArePairedWithOtherFilesAndGrouped() {
    Axes axes = new Axes(List.of("Lung (C33-C34)", "Falls (W00-W19)"), List.of(AgeBand.single(60)));
    Experience deaths =
        Experience.of(
            Observations.of(
                new Stratum("Synthetica", Sex.TOTAL),
                axes,
                new Span(2001, 2001),
                (cause, age, year) -> 2 + cause,
                (age, year) -> Double.NaN));
    DataReader reader =
        (name, content) -> content.read() == '!' ? Optional.of(deaths) : Optional.empty();
    Observations data =
        first(
            files("!", "year,age,exposure\n2001,60,100\n")
                .reader(reader)
                .causes(CauseGroups.named("cancer")));
    assertThat(data.axes().causes()).containsExactly("cancer", "other");
    assertThat(data.rate(0, 0, 2001)).isEqualTo(0.02);
  }
}

package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.junit.jupiter.api.Test;

/** The roles of columns, and the checks of a table against itself. */
class RolesTest extends Samples {
  private static final String OWN =
      """
      Jg,Kl,Grund,Anz,Best,Lauf
      2019,60-64,Krebs,40,10000,1
      2019,60-64,Herz,25,10000,2
      2019,65+,Krebs,300,20000,3
      2019,65+,Herz,200,20000,4
      """;

  /**
   * Returns rows for twelve cells, in which the first argument is the age and the second counts
   * them.
   */
  private static String cells(String header, BiFunction<Integer, Integer, String> rows) {
    return header
        + "\n"
        + IntStream.range(0, 12)
            .mapToObj(cell -> rows.apply(60 + cell, cell))
            .collect(Collectors.joining());
  }

  private List<String> warnings(String... texts) {
    return files(texts).loadCounts().warnings();
  }

  @Test
  void theProposedMappingReadsTheTable() {
    assertRefused(files(OWN), "{year: Jg, age: Kl, cause: Grund, deaths: Anz, exposure: Best}");
    MortalityFiles named =
        files(OWN)
            .column("year", "Jg")
            .column("age", "Kl")
            .column("cause", "Grund")
            .column("deaths", "Anz");
    assertThat(deaths(first(named), "Herz", 65, 2019)).isEqualTo(200);
    assertThat(exposure(first(named), 65, 2019)).isNaN();
    assertRefused(named.column("exposure", "Bset"), "Bset", "Best");
    assertRefused(named.column("exposures", "Best"), "exposure");
  }

  @Test
  void codesUnitsAndHeadCountsAreNeverDeathsOrPopulations() {
    assertRefused(
        files(
            cells(
                "year,age,kode,tote",
                (age, i) -> "2019,%d,4100,5\n2019,%d,1629,%d\n".formatted(age, age, 6 + i))),
        "--columns");
    assertRefused(
        files(
            cells("year,age,tote,bestand", (age, i) -> "2019,%d,%d,9000\n".formatted(age, 6 + i))),
        "'bestand'");
    assertRefused(
        files(
            cells(
                "year,age,cause,unit,value",
                (age, i) -> "2019,%d,a,per 1000,%d\n".formatted(age, 6 + i))),
        "per 1000");
    assertRefused(
        files(
            cells(
                "year,age,grund,deaths,exposure",
                (age, i) ->
                    "2019,%d,a,5,%d\n2019,%d,b,7,%d\n".formatted(age, 900 + i, age, 900 + i))),
        "cause: grund");
    assertThat(
            files(
                    cells(
                        "year,age,deaths,exposure,population",
                        (age, i) -> "2019,%d,5,900,%d\n".formatted(age, 1000 + i)))
                .load()
                .populations())
        .containsExactly("unnamed");
  }

  @Test
  void sumsOfOtherCausesAreFoundWhateverTheirNames() {
    Observations data =
        read(
            cells(
                "year,age,exposure,aa,bb,cc,dd,pair,kaikki",
                (age, i) -> {
                  int a = 10 + i * i % 7;
                  int b = 20 + i % 5;
                  int c = 40 + i % 3;
                  return "2019,%d,9000,%d,%d,%d,%d,%d,%d\n"
                      .formatted(age, a, b, c, 5 + i, a + b, a + b + c + 5 + i);
                }));
    assertThat(data.axes().causes()).containsExactly("aa", "bb", "cc", "dd");
  }

  @Test
  void rangesNestOnlyIfTheNumbersAllowIt() {
    String table =
        "year,age,cause,deaths\n2019,60+,Neoplasms (C00-D48),%d\n2019,60+,Lung (C33-C34),30\n";
    assertThat(allDeaths(read(table.formatted(100)), 2019)).isEqualTo(100);
    assertThat(allDeaths(read(table.formatted(20)), 2019)).isEqualTo(50);
    assertThat(
            deaths(
                first(files(table.formatted(100)).causes(CauseGroups.of("c", "Neoplasms"))),
                "c",
                60,
                2019))
        .isEqualTo(100);
    assertThat(warnings("year,age,circulatory,heart\n2019,60+,100,30\n"))
        .anyMatch(warning -> warning.contains("may include heart"));
  }

  @Test
  void aBandThatIsTheSumOfOthersIsLeftOut() {
    String table = "year,age,deaths\n2019,60-64,1\n2019,65+ år,2\n2019,60+,%d\n";
    assertThat(allDeaths(read(table.formatted(3)), 2019)).isEqualTo(3);
    assertRefused(files(table.formatted(4)), "overlap");
  }

  @Test
  void implausibleRatesAndExposuresFarApartAreWarnedOf() {
    assertThat(warnings("year,age,deaths,exposure\n2019,60-64,10,1000000\n"))
        .anyMatch(warning -> warning.contains("implausibly low"));
    assertThat(warnings("year,age,mx\n2019,60-64,0.9\n"))
        .anyMatch(warning -> warning.contains("implausibly high"));
    String sound = "year,age,deaths,exposure\n2019,60-64,100,10000\n";
    assertThat(warnings(sound)).isEmpty();
    assertThat(warnings(sound, "year,age,exposure\n2019,60-64,20000\n"))
        .anyMatch(warning -> warning.contains("far apart"));
  }

  @Test
  void ratesAloneKeepTheirUnitAndCannotBeAdded() {
    String rates = "year,age,sex,rate per 100 000\n2019,60,f,500\n2019,60,m,900\n";
    assertThat(read(rates).rate(0, 0, 2019)).isCloseTo(0.005, within(1e-15));
    assertThat(MortalityFiles.tidy(files(rates).load()).columns()).endsWith("cause", "mx");
    assertRefused(files(rates).sexes(Sex.TOTAL), "cannot be added");
    assertThat(read("year,age,qx\n2019,60-64,0.05\n2019,65+,1\n").rate(0, 0, 2019))
        .isCloseTo(-Math.log(0.95) / 5, within(1e-15));
  }

  @Test
  void populationsFromRAreAveragedOverTheYear() {
    Observations data =
        read(
            "Year,Age,Female,Male,Total,OpenInterval\n2019,0,9,9,18,FALSE\n2019,1,2,2,4,TRUE\n"
                .replace("Year", "XYZ, Deaths (period 1x1)\nYear"),
            "Year,Age,OpenInterval,Female1,Male1,Total1,Female2,Male2,Total2\n2019,0,FALSE,100,1,1,120,1,1\n2019,1,TRUE,10,1,1,20,1,1\n");
    assertThat(ages(data)).isEqualTo("[0, 1+]");
    assertThat(exposure(data, 0, 2019)).isEqualTo(110);
  }

  private static String wonder(String level, String... footer) {
    return "Notes\tYear\tYear Code\tTen-Year Age Groups\tTen-Year Age Groups Code\t"
        + (level.isEmpty() ? "" : "Race\tRace Code\t")
        + "Deaths\tPopulation\tCrude Rate\n"
        + "\t2019\t2019\t85+ years\t85+\t"
        + (level.isEmpty() ? "" : level + "\t1\t")
        + "150\t1000\t1\n---\nQuery Parameters:\n"
        + String.join("\n", footer)
        + "\n---\nHelp: none\n";
  }

  @Test
  void everyFilterOfAQueryNamesItsPopulation() {
    assertThat(
            files(
                    wonder(
                        "",
                        "States: Allegheny County, PA (42003); Adams",
                        "County, PA (42001)",
                        "Race: All"))
                .load()
                .populations())
        .containsExactly("Allegheny County, PA; Adams County, PA");
    assertThat(
            files(wonder("", "Census Region: West (CENS-R4)", "Year: All, 2019 to 2020"))
                .load()
                .populations())
        .containsExactly("USA / West");
    assertThat(files(wonder("White", "States: Ohio (39)"), wonder("White")).load().populations())
        .containsExactly("Ohio / White", "USA / White");
    assertThat(warnings(wonder("", "Injury Mechanism & All Other Leading Causes: Firearm")))
        .anyMatch(warning -> warning.contains("limited to some causes"));
  }

  @Test
  void someMonthsOfAYearGetNoExposureFromAnyFile() {
    Observations data =
        read(
            wonder("", "Year/Month: Jan., 2019; Feb., 2019"),
            "population,year,age,exposure\nUSA,2019,85+,1000\n");
    assertThat(exposure(data, 85, 2019)).isNaN();
  }

  @Test
  void aCondensedListIsCutOnlyWhereTheGroupsNeedIt() {
    String header =
        "Country,Admin1,SubDiv,Year,List,Cause,Sex,Frmat"
            + IntStream.rangeClosed(1, 26)
                .mapToObj(i -> ",Deaths" + i)
                .collect(Collectors.joining());
    StringBuilder text = new StringBuilder(header + "\n");
    Map.of("CH00", 100, "CH02", 40, "UE07", 35, "UE17", 9)
        .forEach(
            (cause, count) ->
                text.append(
                    "4240,,,2004,UE1,%s,2,00,%d,%d%s\n"
                        .formatted(cause, count, count, ",0".repeat(24))));
    Observations data =
        first(
            files(text.toString())
                .causes(CauseGroups.of("breast", "C50").and("benign", "D00-D48")));
    assertThat(
            Stream.of("breast", "benign", "other")
                .mapToDouble(cause -> deaths(data, cause, 0, 2004)))
        .containsExactly(9.0, 5.0, 86.0);
    assertThat(deaths(read(text.toString()), "neoplasms", 0, 2004)).isEqualTo(40);
  }

  @Test
  void threeCharacterU07IsCovidAndHcdsTitlesNameCauses() {
    assertThat(
            deaths(
                first(
                    files("year,age,cause,deaths\n2021,60+,U07,9\n")
                        .causes(CauseGroups.of("c", "covid"))),
                "c",
                60,
                2021))
        .isEqualTo(9);
    assertThat(
            deaths(
                first(
                    files("year,age,cause,deaths\n2001,60+,neoplasms_19,9\n")
                        .causes(CauseGroups.of("c", "Lung cancer"))),
                "c",
                60,
                2001))
        .isEqualTo(9);
  }

  @Test
  void aTotalThatIsRoundedOnItsOwnIsStillATotal() {
    Observations data =
        read(
            cells(
                "year,age,exposure,aa,bb,kaikki",
                (age, i) ->
                    "2019,%d,90000,%d,400,%d\n"
                        .formatted(age, 500 + 5 * i, 900 + 5 * i + 5 * (i % 3 - 1))));
    assertThat(allDeaths(data, 2019)).isCloseTo(11_130, within(25.0));
  }

  @Test
  void aKnownCauseThatIsHalfOfAllDeathsIsNoTotal() {
    Observations data =
        read(
            cells(
                "year,age,exposure,heart,other,new",
                (age, i) -> "2019,%d,9000,100,%d,%d\n".formatted(age, 100 - i, i)));
    assertThat(data.axes().causes()).containsExactly("heart", "other", "new");
  }

  @Test
  void stackedLifeTablesKeepTheirCountries() {
    assertThat(
            files("country,sex,year,age,mx,qx,lx\nA,f,2019,0,0.01,0.01,1\nB,f,2019,0,0.02,0.02,1\n")
                .load()
                .populations())
        .containsExactly("A", "B");
  }
}

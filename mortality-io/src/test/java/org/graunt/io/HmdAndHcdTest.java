package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.junit.jupiter.api.Test;

class HmdAndHcdTest extends Samples {
  private static final String HCD_AGES =
      "0 1 5 10 15 20 25 30 35 40 45 50 55 60 65 70 75 80 85p 85 90p 90 95p 95 100p";

  private static String hmd(String subject, String... rows) {
    return (subject.isEmpty()
            ? ""
            : "France, " + subject + " (period 1x1), \tLast modified: never\n\n")
        + "  Year   Age   Female   Male   Total\n  "
        + String.join("\n  ", rows)
        + "\n";
  }

  private static String hcd(String prefix, String... starts) {
    String header =
        "country,year,sex,list,agf,cause,"
            + Stream.of(HCD_AGES.split(" "))
                .map(age -> prefix + age)
                .collect(Collectors.joining(","))
            + "\n";
    return header
        + Stream.of(starts)
            .map(start -> start + start.substring(start.lastIndexOf(',')).repeat(20) + ",.,.,.,.\n")
            .collect(Collectors.joining());
  }

  @Test
  void anyTwoOfDeathsExposuresAndRatesGiveTheThird() {
    String deaths = hmd("Deaths", "2001 109 1 3 4", "2001 110+ 2 0 2");
    String exposures = hmd("Exposure to risk", "2001 109 4 6 10", "2001 110+ 2 0 2");
    String rates = hmd("Death rates", "2001 109 0.25 0.5 0.4", "2001 110+ 1 . 1");
    List<Observations> expected = files(deaths, exposures).load().strata();
    assertThat(expected)
        .extracting(Observations::stratum)
        .containsExactly(new Stratum("France", Sex.FEMALE), new Stratum("France", Sex.MALE));
    assertThat(files(rates, deaths).load().strata()).isEqualTo(expected);
    assertThat(files(exposures, rates).load().strata()).isEqualTo(expected);
    assertThat(read(rates).hasCounts()).isFalse();
    assertRefused(
        files(deaths, exposures.replace("France", "Spain")), "no exposures for France", "Spain");
  }

  @Test
  void aChangeOfTerritoryKeepsTheNewOne() {
    assertThat(deaths(read(hmd("Deaths", "1959- 0 1 1 2", "1959+ 0 5 5 10")), "all", 0, 1959))
        .isEqualTo(5);
  }

  @Test
  void populationsOnTheFirstOfJanuaryAreAveraged() {
    Observations data =
        read(
            hmd("Deaths", "1958 0 1 1 2", "1959 0 1 1 2"),
            hmd(
                "Population size",
                "1958 0 10 1 1",
                "1959- 0 20 1 1",
                "1959+ 0 40 1 1",
                "1960 0 60 1 1"));
    assertThat(exposure(data, 0, 1958)).isEqualTo(15);
    assertThat(exposure(data, 0, 1959)).isEqualTo(50);
  }

  @Test
  void filesWithoutTitlesAreToldApartByTheirNumbers() {
    String[] deaths = {"2001 0 900 900 1800", "2001 1-9 90 90 180", "2001 10 9 9 18"};
    String[] exposures = {
      "2001 0 9000 9000 18000", "2001 1-9 81000 81000 162000", "2001 10 9000 9000 18000"
    };
    assertThat(read(hmd("", exposures), hmd("", deaths)).rate(0, 0, 2001)).isEqualTo(0.1);
    assertRefused(files(hmd("", "2001 60 900 900 1800")), "no title");
  }

  @Test
  void aLifeTableAloneKeepsItsRates() {
    Observations data =
        read(
            "France, Life tables (period 1x1), Males\tLast modified: never\n\nYear Age mx qx ax lx dx Lx Tx ex\n2001 109 0.5 0.4 0.5 100 40 80 140 1.4\n2001 110 1 1 1 60 60 60 60 1\n");
    assertThat(data.stratum()).isEqualTo(new Stratum("France", Sex.MALE));
    assertThat(ages(data)).isEqualTo("[109, 110+]");
    assertThat(data.rates(2001).totals()).containsExactly(0.5, 1);
  }

  @Test
  void cohortFilesAndPeriodsOfYearsAreRefused() {
    assertRefused(files(hmd("Deaths", "2001 0 1 1 2").replace("period", "cohort")), "cohort");
    assertRefused(files(hmd("Deaths", "2000-2004 0 1 1 2")), "several years");
  }

  @Test
  void hcdCountsItsOverlappingOpenBandsOnceAndPairsWithHmdByCountry() {
    String deaths =
        hcd(
            "d",
            "FRATNP,2001,2,short,2,0,3",
            "FRATNP,2001,2,short,2,2,1",
            "FRATNP,2001,2,short,2,7,2");
    Observations data =
        read(
            deaths,
            hmd(
                "Exposure to risk",
                "2001 0-84 100 1 1",
                "2001 85-87 10 1 1",
                "2001 88-89 20 1 1",
                "2001 90+ 5 1 1"));
    assertThat(data.axes().causes()).containsExactly("neoplasms", "heart");
    assertThat(ages(data)).isEqualTo("[0-84, 85-89, 90+]");
    assertThat(allDeaths(data, 2001)).isEqualTo(3 * 20);
    assertThat(exposure(data, 85, 2001)).isEqualTo(30);
  }

  @Test
  void hcdRatesArePerMillion() {
    Observations data =
        read(hcd("d", "FRATNP,2001,1,short,2,0,3"), hcd("m", "FRATNP,2001,1,short,2,0,1500"));
    assertThat(exposure(data, 40, 2001)).isCloseTo(2000, within(1e-9));
  }

  @Test
  void intermediateCausesGroupUnderTheShortListsNames() {
    MortalityFiles files =
        files(
            hcd(
                "d",
                "CZE,2001,1,interm,2,51,1",
                "CZE,2001,1,interm,2,53,2",
                "CZE,2001,1,interm,2,19,4"));
    Observations data = first(files.causes(CauseGroups.of("heart", "heart").and("chosen", "19")));
    assertThat(deaths(data, "heart", 40, 2001)).isEqualTo(3);
    assertThat(deaths(data, "chosen", 40, 2001)).isEqualTo(4);
  }
}

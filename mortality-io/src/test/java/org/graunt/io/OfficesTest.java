package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** Synthetic files in the layouts of the statistical offices. */
class OfficesTest extends Samples {
  private static final String PEOPLE =
      """
      DATAFLOW,LAST UPDATE,freq,unit,age,sex,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG
      ESTAT:DEMO_PJAN(1.0),x,Annual,Number,Less than 1 year,Females,Austria,2019,1000,
      ESTAT:DEMO_PJAN(1.0),x,Annual,Number,Open-ended age class,Females,Austria,2019,5000,
      ESTAT:DEMO_PJAN(1.0),x,Annual,Number,Less than 1 year,Females,Austria,2020,1200,
      ESTAT:DEMO_PJAN(1.0),x,Annual,Number,1 year,Females,Austria,2020,1000,p
      ESTAT:DEMO_PJAN(1.0),x,Annual,Number,Open-ended age class,Females,Austria,2020,6000,
      """;

  @Test
  void eurostatsCodesPairWithItsLabelsAndTheOpenBandFollowsTheLastValue() {
    Path deaths =
        file(
            "estat_demo_magec.tsv",
            """
        freq,unit,sex,age,geo\\TIME_PERIOD\t2019 \t2020\s
        A,NR,F,TOTAL,AT\t45 p\t:\s
        A,NR,F,Y_LT1,AT\t5 p\t:\s
        A,NR,F,Y1,AT\t: c\t:\s
        A,NR,F,Y_OPEN,AT\t40 ep\t:\s
        """);
    Observations data = first(MortalityFiles.of(deaths, file("people.csv", PEOPLE)));
    assertThat(ages(data)).isEqualTo("[0, 1+]");
    assertThat(deaths(data, "all", 1, 2019)).isEqualTo(40);
    assertThat(exposure(data, 0, 2019)).isEqualTo(1100);
    assertThat(exposure(data, 1, 2019)).isEqualTo(6000);
  }

  @Test
  void eurostatsNestedCausesAndAgesCountEachDeathOnce() {
    StringBuilder text =
        new StringBuilder("freq,unit,sex,age,icd10,resid,geo\\TIME_PERIOD\t2019\n");
    Map<String, Integer> counts =
        Map.of(
            "A-R_V-Y",
            100,
            "C00-D48",
            40,
            "C",
            37,
            "C33_C34",
            11,
            "C_OTH",
            7,
            "K",
            9,
            "K70_K73_K74",
            4,
            "K72-K75",
            3);
    counts.forEach(
        (cause, count) ->
            Map.of("Y_LT65", 1, "Y65-84", 2, "Y_GE85", 4, "Y_GE65", 6, "TOTAL", 7)
                .forEach(
                    (age, times) ->
                        List.of("TOT_RESID", "TOT_IN")
                            .forEach(
                                basis ->
                                    text.append(
                                        "A,NR,M,%s,%s,%s,FI\t%d \n"
                                            .formatted(
                                                age,
                                                cause,
                                                basis,
                                                count * times
                                                    + (basis.equals("TOT_IN") ? 1 : 0))))));
    MortalityFiles files = MortalityFiles.of(file("hlth_cd_aro.tsv", text.toString()));
    assertThat(allDeaths(first(files), 2019)).isEqualTo(700);
    assertThat(ages(first(files))).isEqualTo("[0-64, 65-84, 85+]");
    assertThat(deaths(first(files), "C33_C34", 85, 2019)).isEqualTo(44);
    Observations chapters = first(files.causes(CauseGroups.named("valter-7")));
    assertThat(deaths(chapters, "neoplasms", 0, 2019)).isEqualTo(40);
    assertThat(deaths(chapters, "digestive", 0, 2019)).isEqualTo(9);
  }

  @Test
  void aEurostatFileOfUnknownContentIsRefused() {
    assertRefused(
        files("freq,unit,sex,age,geo\\TIME_PERIOD\t2019\nA,NR,F,Y1,AT\t5\n"), "demo_magec");
  }

  @Test
  void statisticsCanadaGivesCountsAndNotRatesOrIdentifiers() {
    String row =
        "2019,\"Canada, place of residence\",X,\"Age at time of death, 90 years and over\",Males,\"%s\",%s,%s,units,v%d,%s\n";
    String number = "Number of deaths";
    Observations data =
        read(
            "REF_DATE,GEO,DGUID,Age at time of death,Sex,Cause of death (ICD-10),Characteristics,UOM,SCALAR_FACTOR,VECTOR,VALUE\n"
                + row.formatted("Total, all causes of death [A00-Y89]", number, "Number", 1, 100)
                + row.formatted(
                    "Total, all causes of death [A00-Y89]",
                    "Age-specific mortality rate",
                    "Number",
                    2,
                    9.5)
                + row.formatted("Other heart diseases [I26-I51]", number, "Number", 3, 30)
                + row.formatted("Heart failure [I50]", number, "Number", 4, 10),
            """
        REF_DATE,GEO,DGUID,Gender,Age group,UOM,SCALAR_FACTOR,VALUE
        2019,Canada,X,Men+,90 years and older,Persons,units,700
        2019,Canada,X,Men+,90 to 94 years,Persons,units,500
        2019,Canada,X,Men+,Median age,Years,units,40.1
        """);
    assertThat(deaths(data, "Other heart diseases, the rest (I26-I49,I51)", 90, 2019))
        .isEqualTo(20);
    assertThat(deaths(data, "other", 90, 2019)).isEqualTo(70);
    assertThat(exposure(data, 90, 2019)).isEqualTo(700);
  }

  @Test
  void gbdsNumbersAndRatesGiveTheExposureOfNestedCauses() {
    StringBuilder text =
        new StringBuilder(
            "measure_id,measure_name,location_name,sex_name,age_name,cause_name,metric_name,year,val\n");
    Map.of("Neoplasms", 50, "Stomach cancer", 20, "Stroke", 31)
        .forEach(
            (cause, count) ->
                Map.of("70-74 years", 1, "75+ years", 1, "70+ years", 2, "Age-standardized", 3)
                    .forEach(
                        (age, times) -> {
                          String row = "1,%s,Testland,Male," + age + "," + cause + ",%s,2019,%d\n";
                          text.append(row.formatted("Deaths", "Number", count * times))
                              .append(row.formatted("Deaths", "Rate", count * 10))
                              .append(row.formatted("YLLs", "Number", 999));
                        }));
    Observations data = first(files(text.toString()).causes(CauseGroups.named("cancer")));
    assertThat(allDeaths(data, 2019)).isEqualTo(162);
    assertThat(deaths(data, "cancer", 70, 2019)).isEqualTo(50);
    assertThat(exposure(data, 75, 2019)).isCloseTo(10_000, within(1e-8));
  }

  @Test
  void thePortalsFilesOfOneCauseEachShareAnExposure() {
    String portal =
        """
        Source location: https://example.org/MDB/%s
        Country Name,Year,Sex,Age group code,Age Group,Number,Death rate per 100 000 population
        Testland,2019,Female,Age85_over,[85+],%d,%d,
        Testland,2019,Unknown,Age85_over,[85+],1,,
        """;
    Observations data =
        read(portal.formatted("all-causes", 800, 20_000), portal.formatted("falls", 40, 1000));
    assertThat(deaths(data, "falls", 85, 2019)).isEqualTo(40);
    assertThat(deaths(data, "other", 85, 2019)).isEqualTo(760);
    assertThat(exposure(data, 85, 2019)).isCloseTo(4000, within(1e-9));
  }

  @Test
  void onsCodesAreCausesInChaptersAndNoRowIsNoDeath() {
    Observations data =
        first(
            files("ICD_9,yr,sex,age,ndths\n4100,1980,1,T75-84,50\n1629,1980,1,85+,7\n")
                .causes(CauseGroups.named("cancer")));
    assertThat(deaths(data, "cancer", 75, 1980)).isZero();
    assertThat(deaths(data, "cancer", 85, 1980)).isEqualTo(7);
  }

  @Test
  void weeksAreSummedToWholeYears() {
    String weeks =
        IntStream.range(0, 60)
            .mapToObj(
                week ->
                    "XYZ,%d,%d,m,%s,9,%s,9\n"
                        .formatted(
                            2018 + week / 52,
                            1 + week % 52,
                            week == 0 ? "0" : "10",
                            week == 0 ? "0" : "0.1"))
            .collect(Collectors.joining());
    Observations data = read("CountryCode,Year,Week,Sex,85+,Total,85+,Total\n" + weeks);
    assertThat(data.years()).isEqualTo(new Span(2018, 2018));
    assertThat(deaths(data, "all", 85, 2018)).isEqualTo(510);
    assertThat(exposure(data, 85, 2018)).isCloseTo(5200, within(1e-9));
  }

  @Test
  void publishedLifeTablesGiveTheirRatesAndNoCounts() {
    Observations ssa =
        first(MortalityFiles.of(SharedData.file("native/ssa/PerLifeTables_M_Hist_TR2020.csv")));
    assertThat(ssa.hasCounts()).isFalse();
    assertThat(-Math.expm1(-ssa.rate(0, 1, 1900))).isCloseTo(0.038140, within(1e-12));
    Observations ons =
        first(
            MortalityFiles.of(SharedData.file("native/ons/nationallifetables3yearuk.xlsx"))
                .sexes(Sex.FEMALE));
    assertThat(ons.rate(0, 0, 2018)).isCloseTo(0.003542, within(1e-12));
    Observations kenya =
        first(MortalityFiles.of(SharedData.file("native/wpp/wpp2019_mxM_EXTRACT_Kenya.txt")));
    assertThat(kenya.years()).isEqualTo(new Span(1950, 2019));
    assertThat(kenya.rate(0, 0, 1954)).isCloseTo(0.17136389, within(1e-12));
  }

  @Test
  void aPublishersEmptyCellIsMissingAndNotZero() {
    Observations data =
        read(
            "measure,location,sex,age,cause,metric,year,val\nDeaths,X,Male,60-64 years,Stroke,Number,2019,\nDeaths,X,Male,65+ years,Stroke,Number,2019,9\n");
    assertThat(deaths(data, "Stroke", 60, 2019)).isNaN();
  }
}

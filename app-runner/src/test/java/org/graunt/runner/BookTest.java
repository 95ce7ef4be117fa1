package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.api.Axes;
import org.graunt.api.table.Findings;
import org.graunt.core.valuation.Valuation;
import org.graunt.experience.BasisRows;
import org.graunt.experience.Weight;
import org.graunt.runner.demo.DemoCommand;
import org.graunt.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookTest {
  @TempDir Path folder;

  /** The members die at 88% of the table at the typical pension, and at less with a larger one. */
  @Test
  void theDemosSchemeLeadsFromItsRecordsToItsCapital() throws IOException {
    Invocation.succeeding("demo", "--book", "--data-only", "--out", folder);
    Findings findings;
    try (InputStream study = DemoCommand.class.getResourceAsStream("book.yaml")) {
      findings =
          Study.parse(new String(study.readAllBytes(), StandardCharsets.UTF_8), folder)
              .set("paths", "128")
              .set("portfolio.oneYear.refits", "10")
              .set("portfolio.detail", "cohort")
              .run()
              .findings();
    }

    assertThat(
            findings
                .rows(BasisRows.ByAge.class)
                .filter(row -> row.age().equals(Axes.ALL) && row.weight() == Weight.LIVES))
        .hasSize(2)
        .allSatisfy(row -> assertThat(0.88).isBetween(row.lower(), row.upper()));
    List<Valuation.Total> cure =
        findings
            .rows(Valuation.Total.class)
            .filter(row -> row.scenario().equals("cancer-halved"))
            .toList();
    assertThat(cure).extracting(Valuation.Total::group).containsExactly("staff", "works", "all");
    assertThat(cure.get(2).changeLower()).isPositive();
    assertThat(cure.get(0).change() + cure.get(1).change())
        .isCloseTo(cure.get(2).change(), withinPercentage(1e-6));
    Map<String, Double> capital =
        findings
            .rows(Valuation.Capital.class)
            .collect(Collectors.toMap(Valuation.Capital::measure, Valuation.Capital::value));
    assertThat(
            List.of(
                0.0,
                capital.get("one_year"),
                capital.get("run_off"),
                capital.get("run_off_all_sources")))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aStudyWithoutDataPrintsItsValueAndWritesAReport() throws IOException {
    Files.writeString(folder.resolve("table.csv"), "age,q\n70,0.2\n71,0.5\n72,1\n");
    Files.writeString(
        folder.resolve("book.csv"), "product,sex,age,amount\nannuity,male,70,10000\n");
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            """
        bases: {own: {tables: [table.csv], improvement: none}}
        portfolio: {file: book.csv, interest: 0, year: 2025}
        """);

    Invocation run = Invocation.succeeding("run", study, "--out", folder.resolve("out"));

    assertThat(run.out()).containsPattern("baseline +12,000");
    assertThat(folder.resolve("out/cash-flows.csv"))
        .content()
        .contains("baseline,2026,annuity,4000");
    assertThat(folder.resolve("out/report.html")).content().contains("1 January 2025");
  }

  @Test
  void aYearInWhichNobodyLivedIsConvertedWithNoExposure() throws IOException {
    Path lives =
        Files.writeString(
            folder.resolve("lives.csv"),
            """
        sex,birth,entry,exit,status
        F,1940-01-01,2010-01-01,2011-12-31,alive
        M,1940-01-01,2010-01-01,2010-01-31,dead
        """);

    Invocation run = Invocation.succeeding("convert", lives, "--out", folder.resolve("tidy.csv"));

    assertThat(run.err()).isEmpty();
    assertThat(Files.readAllLines(folder.resolve("tidy.csv")))
        .contains("unnamed,male,2011,71,all,0,0");
  }
}

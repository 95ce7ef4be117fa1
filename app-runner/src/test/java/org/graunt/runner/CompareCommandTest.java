package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graunt.api.Sex;
import org.graunt.api.table.ComparisonRows;
import org.graunt.api.table.Findings;
import org.graunt.core.Progress;
import org.graunt.core.Projection;
import org.graunt.core.analysis.Improvements;
import org.graunt.core.valuation.Valuation;
import org.graunt.io.ActuarialTable;
import org.graunt.study.Study;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  private static final String STUDY =
      """
      data: {files: [data.csv], sexes: [male]}
      model: lee-carter
      horizon: 10
      paths: 128
      assumptions: [{name: converge, causes: [heart], annual: 0, over: 5}]
      portfolio: {file: book.csv, interest: 0.02}
      compare: {models: {"<b>cmi": {name: apci, longTermRate: 0.015}}}
      """;

  @TempDir Path folder;
  private Path study;
  private Path out;

  @BeforeEach
  void writeTheStudy() throws IOException {
    Invocation.writeTidy(
        Synthetic.standard().volatility(0.01).sampled(1), folder.resolve("data.csv"));
    Files.writeString(
        folder.resolve("book.csv"),
        "policy,product,sex,age,term,amount\np,annuity,male,65,10,1000\n");
    study = Files.writeString(folder.resolve("study.yaml"), STUDY);
    out = folder.resolve("out");
  }

  private static double figure(
      Findings findings, String model, ComparisonRows.Measure measure, String year, String age) {
    return findings
        .rows(ComparisonRows.Figure.class)
        .filter(
            row ->
                row.model().equals(model)
                    && row.measure() == measure
                    && row.year().equals(year)
                    && row.age().equals(age))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @Test
  void eachModelHasTheFiguresOfItsOwnRunAndOnlyTheStudysHasTheAssumptions() {
    Study own = Study.read(study);
    Findings compared = own.compare(List.of("lee-carter", "soa-mp"), Progress.SILENT).findings();
    Study plain = own.set("assumptions", "");

    assertSame(compared, "lee-carter with assumptions", own.run());
    assertSame(compared, "lee-carter", plain.run());
    assertSame(compared, "soa-mp", plain.set("model", "soa-mp").run());
  }

  private static void assertSame(Findings compared, String model, Projection alone) {
    assertThat(figure(compared, model, ComparisonRows.Measure.PERIOD_EXPECTANCY, "2029", "65"))
        .isEqualTo(alone.of(Sex.MALE).lifeExpectancy(2029, 65).value());
    assertThat(figure(compared, model, ComparisonRows.Measure.RESERVE, "", ""))
        .isCloseTo(
            alone.findings().rows(Valuation.Total.class).findFirst().orElseThrow().reserve(),
            within(1e-6));
  }

  @Test
  void theStudysRivalsTakePartByDefaultAndTheirNamesStayText() throws IOException {
    Invocation done = Invocation.succeeding("compare", study, "--out", out);

    assertThat(done.out())
        .contains(
            "lee-carter with assumptions",
            "<b>cmi",
            "cohort at 65 in 2020",
            "benefits less premiums");
    assertThat(done.err()).contains("[<b>cmi] apci is deterministic");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("&lt;b&gt;cmi")
        .doesNotContain("<b>cmi");
    assertThat(Files.readAllLines(out.resolve("comparison-improvement.csv")))
        .hasSize(1 + 3 * 29 * 61);
  }

  @Test
  void aModelThatCannotUseTheDataIsNamedAndNothingIsWritten() throws IOException {
    Invocation.writeTidy(Synthetic.banded().sampled(1), folder.resolve("data.csv"));
    Invocation refused =
        Invocation.of("compare", study, "--models", "lee-carter,soa-mp", "--out", out);

    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("the model soa-mp", "single age");
    assertThat(out).doesNotExist();
  }

  @Test
  void aRunSaysWhatItsAssumptionsAreWorthAndExportsEachScenariosScale() {
    Invocation done =
        Invocation.succeeding(
            "run",
            study,
            "--set",
            "improvement=true",
            "--set",
            "export=[xtbml]",
            "--set",
            "report=false",
            "--out",
            out);
    ActuarialTable scale =
        ActuarialTable.read(out.resolve("improvement-Synthetica-male-unadjusted.xml"));

    assertThat(done.out()).containsPattern("-0\\.\\d\\d +converge \\(annual: 0");
    assertThat(scale.isImprovementScale()).isTrue();
    assertThat(scale.sex()).contains(Sex.MALE);
    assertThat(
            Study.read(study)
                .set("assumptions", "")
                .set("improvement", "true")
                .run()
                .findings()
                .rows(Improvements.Row.class))
        .hasSize(scale.ages().size() * scale.years().orElseThrow().size())
        .allSatisfy(
            row ->
                assertThat(scale.value(row.age().first(), row.year()))
                    .isCloseTo(row.improvement(), within(1e-11)));
  }
}

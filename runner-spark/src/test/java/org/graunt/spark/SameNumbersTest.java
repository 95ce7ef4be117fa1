package org.graunt.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.graunt.api.BadInputException;
import org.graunt.api.table.Rows;
import org.graunt.testkit.Synthetic;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SameNumbersTest {
  private Workbench bench;

  @BeforeEach
  void prepare(@TempDir Path folder) throws IOException {
    bench = new Workbench(folder);
  }

  @Test
  void theDefaultPipelineWithScenariosAndAnalysesRunsOnePopulationToATask() throws IOException {
    Job.Outcome outcome =
        bench.runBothWays(
            "model=",
            "closure=",
            "data.excludeYears=[2013]",
            "decompose=true",
            "coherence=true",
            "worstPath=true",
            "scenarios={cure: [{name: scale, causes: [heart], factor: 0.5}]}");
    assertThat(outcome.tasks()).isEqualTo(new Job.Tasks(3, 0, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{name: k-lee-carter, groups: 2}",
        "{name: li-lee, across: sexes}",
        "cbd",
        "coda",
        "multinomial",
        "functional",
        "{name: copula, family: clayton, theta: 1}",
        "state-space",
        "reconcile"
      })
  void eachModelThatTreatsPopulationsApartIsRightToSaySo(String model) throws IOException {
    assertThat(bench.runBothWays("model=" + model, "data.files=[a.csv, c.csv]").tasks().forecasts())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"li-lee", "disguise", "{name: coda, total: li-lee}"})
  void aModelThatSpansPopulationsOrDoesNotSayStaysInOneTask(String model) throws IOException {
    Job.Outcome outcome = bench.runBothWays("model=" + model, "data.files=[a.csv, b.csv]");
    assertThat(outcome.tasks().forecasts()).isEqualTo(1);
    assertThat(outcome.warnings()).anyMatch(text -> text.contains("does not treat them apart"));
  }

  @Test
  void aModelThatWronglyClaimsToTreatPopulationsApartIsRefused() {
    assertThatThrownBy(() -> bench.run("model={name: disguise, model: li-lee, apart: true}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("makes an estimate for all of them");
  }

  @Test
  void aPortfolioTravelsWithTheJobAndIsValuedWhole() throws IOException {
    Files.writeString(
        bench.folder.resolve("policies.csv"),
        """
        policy,product,population,sex,age,term,amount,count,lapse,colour
        one,annuity,Arcadia,female,65,10,1000,5,0,red
        two,term,"Borduria, East",male,50,10,50000,2,0.01,blue
        """);
    Job.Outcome outcome =
        bench.runBothWays(
            "data.files=[a.csv, b.csv]",
            "closure=",
            "horizon=10",
            "portfolio={file: plugins/../policies.csv, interest: 0.01}");
    assertThat(outcome.tasks().forecasts()).isEqualTo(1);
    assertThat(bench.results.resolve("capital")).isDirectory();
  }

  @Test
  void onePopulationWithoutOldAgesLeavesAllUnclosedAsItDoesLocally() throws IOException {
    bench.data("c.csv", "Carpania", Synthetic.banded().sampled(3).ages(40, 69));
    Job.Outcome outcome = bench.runBothWays("closure=");
    assertThat(outcome.tasks().forecasts()).isEqualTo(3);
    assertThat(outcome.warnings()).anyMatch(text -> text.contains("not closed"));
  }

  @Test
  void aWindowForACauseThatOnlyOnePopulationHasIsNotRefused() throws IOException {
    bench.data("c.csv", "Carpania", Synthetic.banded().sampled(3));
    Job.Outcome outcome =
        bench.runBothWays("forecaster={name: random-walk, windows: {cancer: 2010-2019}}");
    assertThat(outcome.tasks().forecasts()).isEqualTo(1);
  }

  @Test
  void aBacktestIsSpreadOverModelsOriginsAndPopulations() throws IOException {
    Job.Outcome outcome =
        bench.runBothWays(
            "backtest={models: {joint: li-lee, svd: {name: lee-carter, estimator: svd}}, horizon: 4, origins: 2, paths: 100}");
    // The origins are 2014 and 2015, and Carpania has the first alone: 5 pieces for each of three
    // models, 2 for li-lee.
    assertThat(outcome.tasks()).isEqualTo(new Job.Tasks(3, 0, 17));
  }

  @Test
  void bootstrapSamplesAreSpreadAndThoseThatFailAreCountedAlike() throws IOException {
    Job.Outcome outcome =
        bench.runBothWays(
            "model={name: bootstrap, samples: 9, method: residual, model: {name: disguise, apart: true, frail: Carpania}}");
    assertThat(outcome.tasks()).isEqualTo(new Job.Tasks(3, 6, 0));
    assertThat(outcome.warnings().stream().filter(text -> text.contains("unlucky")))
        .singleElement()
        .asString()
        .startsWith("Carpania");
  }

  @ParameterizedTest
  @ValueSource(strings = {"li-lee", "{name: disguise, saveable: false}"})
  void aJointOrUnsaveableModelIsBootstrappedAlike(String model) throws IOException {
    Job.Outcome outcome =
        bench.runBothWays(
            "data.files=[a.csv, b.csv]",
            "model={name: bootstrap, samples: 7, model: " + model + "}");
    assertThat(outcome.tasks()).isEqualTo(new Job.Tasks(1, 6, 0));
  }

  @Test
  void exportsAreWrittenWhole() throws IOException {
    assertThat(bench.run("export=xtbml").tasks().forecasts()).isEqualTo(1);
    assertThat(Workbench.names(bench.results))
        .contains("q-Arcadia-female-baseline.xml", "q-Carpania-male-baseline.xml");
  }

  @Test
  void aFitSavedOnSparkCanBeUsedAgain() throws IOException {
    bench.run("saveFit=true");
    Files.copy(bench.results.resolve("fit.json"), bench.folder.resolve("saved.json"));
    assertThat(bench.runBothWays("useFit=saved.json", "horizon=4").tasks().forecasts())
        .isEqualTo(1);
  }

  @Test
  void sparkReadsTheParquetBackToTheLastBit() throws IOException {
    bench.study().format(Format.PARQUET).run(Workbench.CONTEXT, bench.results.toUri().toString());
    Dataset<Row> rates =
        Workbench.SESSION.read().parquet(bench.results.resolve("rates").toString());
    List<List<Object>> expected =
        bench
            .local()
            .rows(Rows.Rate.class)
            .map(
                row ->
                    Arrays.<Object>asList(
                        row.population(),
                        row.sex().toString(),
                        row.scenario(),
                        row.year(),
                        row.age().toString(),
                        row.cause(),
                        row.rate(),
                        orNull(row.lower()),
                        orNull(row.upper())))
            .toList();
    List<List<Object>> read =
        rates.collectAsList().stream()
            .map(row -> IntStream.range(0, row.size()).mapToObj(row::get).toList())
            .toList();
    assertThat(rates.columns()).startsWith("population", "sex").endsWith("rate", "lower", "upper");
    assertThat(read).hasSameSizeAs(expected);
    assertThat(Set.copyOf(read)).isEqualTo(Set.copyOf(expected));
  }

  private static @Nullable Double orNull(double value) {
    return Double.isNaN(value) ? null : value;
  }
}

package org.graunt.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.io.ActuarialTable;
import org.graunt.io.MortalityFiles;
import org.graunt.io.internal.table.TableReader;
import org.graunt.runner.terminal.Terminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataCommandsTest {
  private static final double YEARLY = 0.98;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private static double rate(int age, int year) {
    return 0.01 * (age - 59) * Math.pow(YEARLY, year - 2000);
  }

  private static double q(int age, int year) {
    return -Math.expm1(-rate(age, year));
  }

  /** Rates that fall by 2% a year, split evenly between two causes. */
  @BeforeEach
  void writeData() throws IOException {
    List<String> rows = new ArrayList<>(List.of("sex;year;age;exposure;neoplasms;heart"));
    for (int year = 2000; year < 2010; year++) {
      for (int age = 60; age <= 62; age++) {
        rows.add("M;" + year + ";" + age + ";200000" + (";" + 100_000 * rate(age, year)).repeat(2));
      }
    }
    Files.write(folder.resolve("data.csv"), rows);
  }

  /** Runs a command in which a word that starts with / is a file in the test's folder. */
  private int graunt(String command) {
    String[] words =
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("/") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    return Main.execute(
        new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false), words);
  }

  @Test
  void convertSelectsGroupsAndWritesTheTidyTable() throws IOException {
    assertThat(
            graunt("convert /data.csv --causes cancer --years 2000 --ages 61 --out /new/tidy.csv"))
        .isZero();
    assertThat(Files.readAllLines(folder.resolve("new/tidy.csv")))
        .containsExactly(
            "population,sex,year,age,cause,deaths,exposure",
            "unnamed,male,2000,61,cancer,2000,200000",
            "unnamed,male,2000,61,other,2000,200000");
  }

  @Test
  void convertTakesAMappingFileAndWritesAWorkbook() throws IOException {
    Files.writeString(folder.resolve("map.csv"), "cause,group\nI00-I99,=vessels\n");
    assertThat(graunt("convert /data.csv --causes /map.csv --out /tidy.xlsx")).isZero();
    assertThat(MortalityFiles.read(folder.resolve("tidy.xlsx")).strata().get(0).axes().causes())
        .containsExactly("=vessels", "other");
  }

  @Test
  void aRefusedConversionLeavesItsTargetAlone() throws IOException {
    Path target = Files.writeString(folder.resolve("tidy.csv"), "kept");
    assertThat(graunt("convert /data.csv --populations Spain --out /tidy.csv")).isEqualTo(2);
    assertThat(graunt("convert /data.csv --out /data.csv")).isEqualTo(2);
    assertThat(target).hasContent("kept");
    assertThat(err.toString()).contains("Spain", "one of the files to read");
  }

  @Test
  void inspectSaysWhatAFileHolds() {
    assertThat(graunt("inspect /data.csv")).isZero();
    assertThat(out.toString())
        .contains("(tidy table)", "2000-2009", "neoplasms, heart", "Nothing looks doubtful.");
  }

  @Test
  void aBaseTableImprovesAsThePopulationDoesAndQIsExported() throws IOException {
    Files.writeString(
        folder.resolve("base.xml"),
        "<XTbML><TableName>Synthetic, Male</TableName><Table><AxisDef id='Age'/><Y t='61'>0.004</Y></Table></XTbML>");
    Files.writeString(
        folder.resolve("study.yaml"),
        """
        data: {files: [data.csv]}
        model: lee-carter
        closure: none
        horizon: 5
        paths: 0
        baseTable: {file: base.xml, year: 2003}
        export: [xtbml, xlsx]
        """);
    assertThat(graunt("run /study.yaml --out /results")).as(err.toString()).isZero();
    int years = 0;
    try (TableReader rows =
        TableReader.open(folder.resolve("results/base-table.csv"), header -> true)) {
      for (; rows.next(); years++) {
        assertThat(rows.number(rows.require("q")))
            .isCloseTo(
                0.004 * q(61, rows.whole(rows.require("year"))) / q(61, 2003),
                withinPercentage(1e-4));
      }
    }
    assertThat(years).isEqualTo(5);
    assertThat(
            ActuarialTable.read(folder.resolve("results/q-unnamed-male-baseline.xml"))
                .value(62, 2014))
        .isCloseTo(q(62, 2014), withinPercentage(1e-4));
    try (TableReader rows =
        TableReader.open(folder.resolve("results/results.xlsx"), header -> header.has("rate"))) {
      assertThat(rows.next()).isTrue();
      assertThat(rows.number(rows.require("rate"))).isPositive();
    }
  }

  @Test
  void ratesAloneServeLeastSquaresAndAClosedExportEndsInCertainDeath() throws IOException {
    List<String> rows = new ArrayList<>(List.of("Jg,Kl,Ziffer"));
    for (int cell = 0; cell < 200; cell++) {
      int year = 2000 + cell / 20;
      rows.add(
          year
              + ","
              + (70 + cell % 20)
              + ","
              + 2000 * Math.exp(0.1 * (cell % 20)) * Math.pow(YEARLY, year - 2000));
    }
    Files.write(folder.resolve("rates.csv"), rows);
    String forecast =
        "forecast /rates.csv --columns year=Jg --columns age=Kl --columns rate=Ziffer --rates-per 100000 --report false --horizon 1 --paths 0 --export xtbml --out /results --model lee-carter";
    assertThat(graunt(forecast)).isEqualTo(2);
    assertThat(err.toString()).contains("rates alone");
    assertThat(graunt(forecast + " --set model.estimator=svd")).as(err.toString()).isZero();
    assertThat(folder.resolve("results/report.html")).doesNotExist();
    ActuarialTable table =
        ActuarialTable.read(folder.resolve("results/q-unnamed-total-baseline.xml"));
    assertThat(table.value(70, 2010))
        .isCloseTo(-Math.expm1(-0.02 * Math.pow(YEARLY, 10)), withinPercentage(1e-4));
    assertThat(table.value(120, 2010)).isEqualTo(1);
  }
}

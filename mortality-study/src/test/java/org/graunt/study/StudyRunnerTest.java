package org.graunt.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.graunt.api.BadInputException;
import org.graunt.api.Rates;
import org.graunt.api.Span;
import org.graunt.api.plugin.Extension;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;
import org.graunt.core.Progress;
import org.graunt.core.Projection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyRunnerTest {
  private static final String STUDY =
      "{data: {files: toy.csv}, model: counted, horizon: 2, paths: 0}";

  private final AtomicInteger fits = new AtomicInteger();
  private StudyRunner runner;
  private Study study;
  @TempDir Path folder;

  @BeforeEach
  void countFits() throws IOException {
    Toy.study(folder, "");
    Plugins plugins = Plugins.installed().with(new Toy());
    Model toy = plugins.create(Model.KIND, "toy");
    Model counted =
        (data, context) -> {
          fits.incrementAndGet();
          return toy.fit(data, context);
        };
    runner =
        StudyRunner.of(
                plugins.overriding(
                    new Extension<>(
                        Model.KIND, "counted", "Counts.", List.of(), options -> counted)))
            .remembering(1);
    study = runner.parse(STUDY, folder);
  }

  @Test
  void aRememberedFitGivesTheNumbersOfAFreshOne() {
    Projection first = study.run();
    String changed = study.set("horizon", "5").set("scenarios", "[mortality]").yaml();
    Projection second = runner.parse(changed, folder).run();
    assertThat(fits).hasValue(1);
    assertThat(second.experience()).isSameAs(first.experience());

    Findings fresh = StudyRunner.of(runner.plugins()).parse(changed, folder).run().findings();
    assertThat(second.findings().warnings()).isEqualTo(fresh.warnings());
    for (Table<?> table : fresh.tables()) {
      assertThat(second.findings().table(table.name()).orElseThrow().cells().toList())
          .isEqualTo(table.cells().toList());
    }
  }

  @Test
  void aCentralRunClosesNoYearTwice() {
    AtomicInteger closed = new AtomicInteger();
    Closure counting =
        (rates, data) -> {
          closed.incrementAndGet();
          return new Unchanged(rates);
        };
    Plugins plugins =
        runner
            .plugins()
            .overriding(
                new Extension<>(
                    Closure.KIND, "counting", "Counts.", List.of(), options -> counting));
    Study closing =
        StudyRunner.of(plugins)
            .remembering(1)
            .parse(STUDY, folder)
            .set("closure", "counting")
            .set("scenarios", "[mortality]");
    closing.run();
    int before = closed.get();
    Study other = closing.set("scenarios", "[longevity]");
    List<Rows.Rate> rates = other.run().findings().rows(Rows.Rate.class).toList();
    assertThat(closed).hasValue(before);
    assertThat(rates)
        .isEqualTo(
            StudyRunner.of(plugins)
                .parse(other.yaml(), folder)
                .run()
                .findings()
                .rows(Rows.Rate.class)
                .toList());
  }

  private record Unchanged(Rates rates) implements Closure.Closed {
    @Override
    public int from() {
      return Span.OPEN;
    }

    @Override
    public void apply(RateBlock paths, RateBlock closed) {
      throw new AssertionError("a central run has no paths");
    }
  }

  @Test
  void otherDataOrAnotherSeedAreFittedAgainAndTheOldestFitIsForgotten() throws IOException {
    study.run();
    study.set("seed", "2").run();
    study.run();
    assertThat(fits).hasValue(3);
    Path file = folder.resolve("toy.csv");
    Files.writeString(file, Files.readString(file).replace(",1000", ",2000"));
    assertThat(study.run().experience().strata().get(0).exposure(0, 2000)).isEqualTo(2000);
    assertThat(study.set("data.sexes", "male").run().outlooks()).hasSize(1);
    assertThat(fits).hasValue(5);
  }

  @Test
  void aCancelledRunKeepsItsFit() {
    Progress impatient =
        (stage, fraction) -> {
          if (stage.equals("Simulating") && fraction > 0) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> study.set("paths", "2000").run(impatient))
        .isInstanceOf(CancellationException.class);
    study.run();
    assertThat(fits).hasValue(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "horizon | -1 | horizon",
        "horizon | [1 | horizon",
        "model | tyo | model",
        "data.ages | old | data.ages",
        "data.colour | red | data.colour",
        "data.files | absent.csv | data",
        "data | {} | data.files",
        "useFit | absent.json | useFit",
        "scenarios | {s: [mortality, {name: scale, factor: x}]} | scenarios.s.2.factor",
      })
  void anErrorCarriesItsKey(String key, String value, String blamed) {
    assertThatThrownBy(() -> study.set(key, value).run())
        .isInstanceOfSatisfying(
            BadInputException.class, error -> assertThat(error.key()).contains(blamed));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: b #c",
        "null",
        "~",
        "",
        "007",
        "1.50",
        "true",
        "\"x\\",
        "a\nb\u0085",
        "Côte 😀",
        "[*a]"
      })
  void anyTextSurvivesQuotingAndYaml(String text) {
    String yaml = study.set("data.populations", Study.quote(List.of(text))).yaml();
    assertThat(runner.parse(yaml, folder).get("data.populations.1")).contains(text);
    assertThat(yaml).contains("horizon: 2\n");
  }

  @Test
  void dataAreInspectedAndConvertedWhateverTheOtherKeysSay() {
    Study unfinished = study.set("model", "undecided");
    assertThatThrownBy(unfinished::check).hasMessageContaining("undecided");
    assertThat(unfinished.inspect()).anyMatch(line -> line.contains("2000-2003"));
    assertThat(unfinished.convert(folder.resolve("tidy.csv")).summary())
        .isEqualTo("Toy; 2000-2003; the cause all.");
  }

  @Test
  void resultsGiveTheirFilesAndTheirStudyInFull() throws IOException {
    Results results = study.run(Progress.SILENT).withEditable("note.txt", "mine");
    assertThat(study.get("seed")).isEmpty();
    assertThat(results.study().get("seed")).contains("1");
    ByteArrayOutputStream rates = new ByteArrayOutputStream();
    results.files().get("rates.csv").writeTo(rates);

    Destination out = Destination.at(folder.resolve("out"));
    out.write(results);
    assertThat(out.path().resolve("rates.csv")).hasBinaryContent(rates.toByteArray());
    assertThat(out.path().resolve("note.txt")).hasContent("mine");
    assertThat(out.yamlOf(results)).contains("../toy.csv");
    assertThatThrownBy(results.withEditable("rates.csv", "")::files)
        .hasMessageContaining("two results");
  }
}

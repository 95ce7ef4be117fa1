package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Options;
import org.graunt.io.internal.DataKeys;
import org.graunt.io.internal.inspect.Inspection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlipsTest {
  @TempDir Path folder;

  /** Ten years at four ages. The exposure of the oldest grows by a factor each year. */
  private Path file(double growth, UnaryOperator<String> slip) throws IOException {
    StringBuilder csv = new StringBuilder("sex,year,age,deaths,exposure\n");
    for (int year = 2010; year < 2020; year++) {
      csv.append(
          "m,%d,70-74,3000,100000\nm,%1$d,75-79,5000,100000\nm,%1$d,80-84,8000,100000\n"
              .formatted(year));
      csv.append(
          "m,%d,85+,20000,%d\n"
              .formatted(year, Math.round(100_000 * Math.pow(growth, year - 2010))));
    }
    return Files.writeString(folder.resolve("data.csv"), slip.apply(csv.toString()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2104", "2041", "1014"})
  void aStrayYearIsTracedToItsLine(String year) throws IOException {
    Path file = file(1, text -> text.replace("2014,75-79", year + ",75-79"));
    assertThatThrownBy(() -> MortalityFiles.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("data.csv", "line 19", year);
  }

  @Test
  void aWholeYearApartIsOnlyWarnedOf() throws IOException {
    assertThat(MortalityFiles.read(file(1, text -> text.replace("2010,", "1990,"))).warnings())
        .anyMatch(warning -> warning.contains("line 2: the year 1990 stands alone"));
  }

  private String inspect(double growth) throws IOException {
    Options options = Options.NONE.with(DataKeys.FILES, List.of(file(growth, text -> text)));
    return String.join("\n", Inspection.of(DataKeys.ledger(options, List.of())));
  }

  @Test
  void inspectDoubtsAnOldRateThatMovesAlone() throws IOException {
    assertThat(inspect(1.02)).doesNotContain("Doubtful exposures");
    assertThat(inspect(1.08))
        .contains("from 2010 to 2019 the rate at ages 85+ moves by -50%", "--ages 70-84");
    assertThat(inspect(1.15))
        .contains("in 2018-2019 the rate at ages 85+ is well below that at ages 80-84");
  }
}

package org.graunt.study.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.core.valuation.Interest;
import org.graunt.core.valuation.Policy;
import org.graunt.core.valuation.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioFilesTest {
  private static final String HEADER =
      "policy,product,population,sex,age,term,amount,count,lapse\nfirst,annuity,A,female,70,,1,1,0\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("book.csv"), text);
  }

  @Test
  void aSpreadsheetsExportIsReadWithItsDefaults() throws IOException {
    Path file =
        file(
            """
            \uFEFFOur book;;;;;;
            Product;Gender;Age;Term;Sum assured;Lapse rate;Broker
            Term life;M;56;25;100000,5;4,5 %;x

            Whole life;Female;60;;1000;;y
            """);
    List<Policy> policies =
        PolicyFile.read(file, PolicyFile.Settings.PLAIN, warnings::add).policies();
    assertThat(policies)
        .extracting(
            Policy::name,
            Policy::product,
            Policy::sex,
            Policy::term,
            Policy::amount,
            Policy::count,
            Policy::lapse)
        .containsExactly(
            tuple("line 3", Product.TERM, Sex.MALE, OptionalInt.of(25), 100000.5, 1.0, 0.045),
            tuple("line 5", Product.WHOLE_LIFE, Sex.FEMALE, OptionalInt.empty(), 1000.0, 1.0, 0.0));
    assertThat(warnings).singleElement().asString().contains("'Broker'");
  }

  @Test
  void aColumnHeadedWithAPercentSignHoldsPercentages() throws IOException {
    Path file = file("product,sex,age,amount,Lapse (%)\nannuity,f,70,1,0.5\nannuity,f,70,1,2%\n");
    assertThat(PolicyFile.read(file, PolicyFile.Settings.PLAIN, warnings::add).policies())
        .extracting(Policy::lapse)
        .containsExactly(0.005, 0.02);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p,anuity,A,female,70,5,1,1,0 | Did you mean 'annuity'
          p,term,A,x,70,5,1,1,0 | unknown sex 'x'
          p,term,A,female,70,5.5,1,1,0   | not a whole number
          p,term,A,female,70,,1,1,0 | the term is missing
          p,annuity,A,female,70,0,1,1,0 | term cannot be 0
          p,whole-life,A,female,70,5,1,1,0 | whole-life policy cannot be 5
          p,term,A,female,70,5,,1,0 | the amount is missing
          p,term,A,female,70,5,1,-1,0 | is negative
          p,term,A,female,70,5,1,1,4 | lapse cannot be 4
          all,term,A,female,70,5,1,1,0 | the whole portfolio
          first,term,A,female,70,5,1,1,0 | the same name
          """)
  void aBadPolicyIsRefusedWithItsLine(String row, String words) throws IOException {
    Path file = file(HEADER + row);
    assertThatThrownBy(() -> PolicyFile.read(file, PolicyFile.Settings.PLAIN, warnings::add))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("book.csv, line 3", words);
  }

  @Test
  void aCurveMayMixSharesAndPercentages() throws IOException {
    Interest curve = CurveFile.read(file("Maturity,Spot rate\n1,-0.5%\n10,0.02\n"), warnings::add);
    assertThat(curve.discount(1)).isCloseTo(1 / 0.995, within(1e-15));
    assertThat(curve.discount(10)).isCloseTo(Math.pow(1.02, -10), within(1e-15));
  }

  @Test
  void aMaturityGivenTwiceIsRefusedAtTheLaterLine() throws IOException {
    Path file = file("maturity,rate\n1,0.01\n1,0.02\n");
    assertThatThrownBy(() -> CurveFile.read(file, warnings::add)).hasMessageContaining("line 3");
  }
}

package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.table.Table;
import org.graunt.io.internal.tidy.TidyFormat;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private record Cell(String text, double number) {}

  private static byte[] csv(Table<?> table) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvTables.write(table, out);
    return out.toByteArray();
  }

  private static String line(String text, double number) {
    String written =
        new String(
            csv(Table.of("cells", Cell.class, List.of(new Cell(text, number)))),
            StandardCharsets.UTF_8);
    return written.substring(written.indexOf('\n') + 1, written.length() - 1);
  }

  private static Experience read(byte[] bytes) throws IOException {
    return new TidyFormat()
        .read("sample", new ByteArrayInputStream(bytes))
        .orElseThrow(() -> new BadInputException("no table.", ""));
  }

  @Test
  void numbersAreWrittenPlainly() {
    assertThat(
            DoubleStream.of(
                    0, -1.5, 1e5, 0.00012, 1e-7, 1e12, 0.99999999999999, 1 / 3.0, Double.NaN)
                .mapToObj(number -> line("", number)))
        .containsExactly(
            ",0", ",-1.5", ",100000", ",0.00012", ",1e-7", ",1e12", ",1", ",0.333333333333", ",");
  }

  @Property(seed = "1", tries = 1000)
  void everyNumberKeepsTwelveDigits(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double number =
        random.nextDouble(-10, 10)
            * Math.pow(
                10, random.nextBoolean() ? random.nextInt(-12, 15) : random.nextInt(-320, 307));
    BigDecimal rounded = new BigDecimal(number).round(new MathContext(12));
    // Scaling in doubles may tip a value that lies within 1e-15 of halfway between two roundings.
    assertThat(new BigDecimal(line("", number).substring(1)).subtract(new BigDecimal(number)).abs())
        .isLessThanOrEqualTo(rounded.ulp().multiply(new BigDecimal("0.505")));
  }

  @Property(seed = "2", tries = 150)
  void textIsHarmlessInASpreadsheetAndComesBackUnchanged(
      @ForAll @StringLength(max = 4) @Chars({'=', '+', '-', '@', '\'', '"', ',', ';', 'é'})
          String start)
      throws IOException {
    String name = start + "x";
    assertThat(line(name, 0).replaceFirst("^\"", "")).doesNotMatch("[=+@-].*");
    Observations data =
        Observations.of(
            new Stratum(name, Sex.MALE),
            new Axes(List.of(name), AgeBand.singles(0, 1)),
            new Span(2000, 2000),
            (cause, age, year) -> 1,
            (age, year) -> 2);
    assertThat(read(csv(MortalityFiles.tidy(Experience.of(data)))).strata()).containsExactly(data);
  }

  @Property(seed = "3", tries = 50)
  void experienceComesBackFromItsTidyTable(@ForAll long seed) throws IOException {
    Experience data = sample(new SplittableRandom(seed));
    assertThat(read(csv(MortalityFiles.tidy(data))).strata()).isEqualTo(data.strata());
  }

  @Property(seed = "4", tries = 200)
  void aDamagedFileIsRefusedOrReadWithoutInventingDeaths(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] bytes = csv(MortalityFiles.tidy(sample(random)));
    int position = random.nextInt(bytes.length);
    bytes[position] = (byte) ",\"\n-+.;e\0\u00ff ".charAt(random.nextInt(11));
    byte[] damaged = random.nextBoolean() ? bytes : Arrays.copyOf(bytes, position);
    try {
      long rows = new String(damaged, StandardCharsets.UTF_8).lines().count();
      long counts =
          read(damaged).strata().stream()
              .mapToLong(
                  data ->
                      data.years().stream()
                          .mapToLong(
                              year ->
                                  IntStream.range(
                                          0, data.axes().ageCount() * data.axes().causeCount())
                                      .filter(
                                          cell ->
                                              data.deaths(
                                                      cell % data.axes().causeCount(),
                                                      cell / data.axes().causeCount(),
                                                      year)
                                                  > 0)
                                      .count())
                          .sum())
              .sum();
      assertThat(counts).isLessThan(rows);
    } catch (BadInputException refusal) {
      assertThat(refusal.problem()).isNotBlank();
    }
  }

  private static Experience sample(SplittableRandom random) {
    List<AgeBand> ages = new ArrayList<>();
    int next = random.nextInt(60);
    for (int band = random.nextInt(1, 5); band > 0; band--) {
      ages.add(new AgeBand(next, next + random.nextInt(5)));
      next = ages.get(ages.size() - 1).last() + 1;
    }
    if (random.nextBoolean()) {
      ages.add(AgeBand.open(next));
    }
    Axes axes = new Axes(random.nextBoolean() ? List.of("all") : List.of("heart", "other"), ages);
    return new Experience(
        Stream.of(Sex.FEMALE, Sex.MALE)
            .map(
                sex ->
                    Observations.of(
                        new Stratum("Synthetica", sex),
                        axes,
                        new Span(2000, 2002),
                        (cause, age, year) ->
                            random.nextInt(9) == 0 ? Double.NaN : random.nextInt(99_999) / 1000.0,
                        (age, year) -> random.nextInt(1, 999_999) / 8.0))
            .toList(),
        List.of());
  }
}

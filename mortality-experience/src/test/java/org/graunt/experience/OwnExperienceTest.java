package org.graunt.experience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.api.Sex.MALE;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.api.Observations;
import org.junit.jupiter.api.Test;

class OwnExperienceTest {
  private static List<OwnExperience.Cell> cells(Spell spell) {
    return new OwnExperience().add(spell).cells(MALE);
  }

  private static Spell dated(String birth, String entry, String exit) {
    return Spell.dated(MALE, LocalDate.parse(birth), LocalDate.parse(entry), LocalDate.parse(exit));
  }

  @Property(seed = "1", tries = 200)
  void datesAreSplitAsCountingEachDayWould(
      @ForAll @IntRange(max = 1500) int born,
      @ForAll @IntRange(max = 1500) int entered,
      @ForAll @IntRange(max = 1500) int stayed) {
    LocalDate birth = LocalDate.of(1948, 2, 27).plusDays(born);
    LocalDate entry = LocalDate.of(2015, 12, 30).plusDays(entered);
    LocalDate exit = entry.plusDays(stayed);
    Map<List<Integer>, Double> counted = new HashMap<>();
    entry
        .datesUntil(exit.plusDays(1))
        .forEach(
            day ->
                counted.merge(
                    List.of(birth.until(day).getYears(), day.getYear()),
                    1.0 / day.lengthOfYear(),
                    Double::sum));

    assertThat(cells(Spell.dated(MALE, birth, entry, exit).died()))
        .hasSize(counted.size())
        .allSatisfy(
            cell -> {
              assertThat(counted.get(List.of(cell.age(), cell.year())))
                  .isCloseTo(cell.exposure(), within(1e-9));
              boolean last =
                  cell.age() == birth.until(exit).getYears() && cell.year() == exit.getYear();
              assertThat(cell.deaths()).isEqualTo(last ? 1 : 0);
            });
  }

  @Test
  void aLeapDayBirthdayFallsOnTheFirstOfMarchInACommonYear() {
    assertThat(cells(dated("1948-02-29", "2019-02-28", "2019-03-01")))
        .extracting(OwnExperience.Cell::age)
        .containsExactly(70, 71);
    assertThat(cells(dated("1948-02-29", "2020-02-28", "2020-02-29")))
        .extracting(OwnExperience.Cell::age)
        .containsExactly(71, 72);
  }

  @Test
  void aDeathExactlyOnADecimalBirthdayBelongsToTheAgeBefore() {
    double birth = 1800.37;

    assertThat(cells(Spell.of(MALE, birth, birth + 69.9, birth + 70).died()))
        .extracting(OwnExperience.Cell::age, OwnExperience.Cell::deaths)
        .containsExactly(tuple(69, 1.0));
    assertThat(cells(Spell.aged(MALE, 70, 70).died()))
        .extracting(OwnExperience.Cell::age, OwnExperience.Cell::year, OwnExperience.Cell::deaths)
        .containsExactly(tuple(69, OwnExperience.NO_YEAR, 1.0));
  }

  @Test
  void theStudysLimitsCutExposureAndLaterDeaths() {
    Spell spell = dated("1950-01-01", "2010-05-05", "2021-01-01").died();

    assertThat(cells(spell.during(2020, 2021).orElseThrow()))
        .containsExactly(new OwnExperience.Cell(70, 2020, 0, 1, 0, 0, 0));
    assertThat(spell.during(2020, 2022).orElseThrow().endsInDeath()).isTrue();
    assertThat(spell.during(2000, 2010)).isEmpty();
  }

  @Test
  void causesShareOneTableWithZerosWhereNobodyLived() {
    Observations men =
        new OwnExperience()
            .add(Spell.of(MALE, 1950, 2020, 2020.5).died("heart"))
            .add(Spell.of(MALE, 1950, 2022, 2022.25).died("cancer"))
            .asPopulation("scheme")
            .strata()
            .get(0);

    assertThat(men.axes().causes()).containsExactly("cancer", "heart");
    assertThat(new double[] {men.deaths(1, 0, 2020), men.exposure(2, 2022), men.exposure(1, 2021)})
        .containsExactly(1, 0.25, 0);
  }

  @Test
  void impossibleSpellsAreRefused() {
    assertThatThrownBy(() -> dated("1950-01-01", "2020-01-02", "2020-01-01"))
        .hasMessageContaining("exit is before the entry");
    assertThatThrownBy(() -> dated("2050-01-01", "2020-01-01", "2021-01-01"))
        .hasMessageContaining("before the birth");
    assertThatThrownBy(() -> Spell.aged(MALE, 782, 909)).hasMessageContaining("909, is impossible");
  }
}

package org.graunt.leecarter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.leecarter.Surfaces.MEN;
import static org.graunt.leecarter.Surfaces.WOMEN;
import static org.graunt.leecarter.Surfaces.exact;
import static org.graunt.leecarter.Surfaces.fit;
import static org.graunt.leecarter.Surfaces.statistic;
import static org.graunt.leecarter.Surfaces.values;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;
import org.graunt.leecarter.internal.grouped.Assignment;
import org.graunt.leecarter.internal.grouped.GroupValidation;
import org.graunt.leecarter.internal.grouped.GroupedFit;
import org.graunt.numerics.matrix.Vectors;
import org.junit.jupiter.api.Test;

class KLeeCarterTest {
  private static final KLeeCarter THREE = KLeeCarter.validated().groups(3).starts(10);
  private static final Experience DATA = Experience.of(observe(WOMEN), observe(MEN));

  /** Ages 60-66 of both sexes share a trend, and the older ages of each sex have their own. */
  private static int trueGroup(Sex sex, int age) {
    return age < 67 ? 0 : sex == Sex.FEMALE ? 1 : 2;
  }

  private static Observations observe(Stratum stratum) {
    Random noise = new Random(stratum.sex().ordinal());
    return exact(
        stratum,
        AgeBand.singles(60, 71),
        (age, year) -> {
          double t = year - 2000;
          double[] trends = {
            -0.02 * t,
            -0.02 * t + (t >= 2 && t <= 6 ? 0.3 : 0),
            -0.01 * t + (t >= 8 && t <= 12 ? 0.3 : 0)
          };
          // A series may also run against its trend.
          double loading = age == 63 ? -1 : age / 60.0;
          return -5
              + loading * trends[trueGroup(stratum.sex(), age)]
              + 0.005 * noise.nextGaussian();
        });
  }

  private static List<GroupedFit.Member> members(Model model) {
    return fit(model, DATA).findings().rows(GroupedFit.Member.class).toList();
  }

  private static List<Integer> groupsOf(Model model, Predicate<GroupedFit.Member> chosen) {
    return members(model).stream().filter(chosen).map(GroupedFit.Member::group).distinct().toList();
  }

  @Test
  void knownGroupsAreRecoveredWithTheLargestFirst() {
    assertThat(members(THREE))
        .hasSize(24)
        .allMatch(member -> member.group() == 1 + trueGroup(member.sex(), member.age().first()));
    Fit fit = fit(THREE, DATA);
    assertThat(statistic(fit.findings(), "mse")).isBetween(1.5e-5, 2.5e-5);
    assertThat(DoubleStream.of(values(fit, "k2")).sum()).isCloseTo(0, within(1e-12));
    assertThat(Vectors.length(values(fit, "k2"))).isCloseTo(1, within(1e-12));
  }

  @Test
  void theOrderOfTheSexesChangesNothing() {
    Model rough = KLeeCarter.validated().groups(6).starts(1);
    assertThat(values(fit(rough, Experience.of(DATA.get(MEN), DATA.get(WOMEN))), "b"))
        .containsExactly(values(fit(rough, DATA), "b"));
  }

  @Test
  void validationTakesTheFewestGroupsThatForecastBest() {
    Findings findings = fit(KLeeCarter.validated().prior(KLeeCarter.Prior.SEX), DATA).findings();
    List<GroupValidation.Trial> trials = findings.rows(GroupValidation.Trial.class).toList();
    double least = trials.stream().mapToDouble(GroupValidation.Trial::mse).min().orElseThrow();
    assertThat(statistic(findings, "groups")).isEqualTo(3);
    assertThat(trials).anyMatch(trial -> trial.penalty() > 0);
    assertThat(trials)
        .filteredOn(
            trial -> trial.groups() == 3 && trial.penalty() == statistic(findings, "penalty"))
        .singleElement()
        .matches(trial -> trial.mse() < 1.02 * least);
  }

  @Test
  void linkedSeriesShareAGroup() {
    Model linked = THREE.mustLink(SeriesSet.all().ages(70, 71));
    assertThat(groupsOf(linked, member -> member.age().first() >= 70)).hasSize(1);
    assertThat(groupsOf(THREE.linkAges(4), m -> m.sex() == Sex.MALE && m.age().first() / 4 == 16))
        .hasSize(1);
  }

  @Test
  void rivalsAreParted() {
    Model parted = THREE.cannotLink(SeriesSet.all().sexes(Sex.MALE).ages(60, 62));
    assertThat(groupsOf(parted, member -> member.sex() == Sex.MALE && member.age().first() <= 62))
        .hasSize(3);
  }

  @Test
  void aHeavyPenaltyGivesThePriorGroups() {
    KLeeCarter heavy = KLeeCarter.validated().groups(2).penalty(100);
    assertThat(members(heavy.prior(KLeeCarter.Prior.SEX)))
        .allMatch(member -> member.group() == 1 + member.sex().ordinal());
    assertThat(members(heavy.prior(List.of(SeriesSet.all().ages(60, 61)))))
        .allMatch(member -> member.group() == (member.age().first() <= 61 ? 2 : 1));
  }

  @Test
  void rulesThatCannotBeMetAreRefused() {
    SeriesSet sixty = SeriesSet.all().ages(60, 60);
    Map<String, Model> refused =
        Map.of(
            "parts a series", THREE.mustLink(sixty).cannotLink(sixty),
            "shares series", THREE.cannotLink(sixty).cannotLink(sixty),
            "keeps 4 series apart", THREE.cannotLink(SeriesSet.all().ages(60, 61)),
            "unknown cause 'hart'", THREE.mustLink(SeriesSet.all().causes("hart")),
            "no series", THREE.mustLink(SeriesSet.all().ages(20, 30)),
            "only 24 series", THREE.groups(25));
    refused.forEach(
        (message, model) ->
            assertThatThrownBy(() -> fit(model, DATA))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message));
  }

  @Property(tries = 50, seed = "1")
  void noAssignmentOfRivalsIsCheaperThanTheChosenOne(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] costs = new double[3][];
    Arrays.setAll(costs, row -> random.doubles(4).toArray());
    int[] chosen = Assignment.cheapest(costs);
    double least =
        IntStream.range(0, 64)
            .mapToObj(code -> new int[] {code % 4, code / 4 % 4, code / 16})
            .filter(columns -> IntStream.of(columns).distinct().count() == 3)
            .mapToDouble(columns -> total(costs, columns))
            .min()
            .orElseThrow();
    assertThat(chosen).doesNotHaveDuplicates();
    assertThat(total(costs, chosen)).isCloseTo(least, within(1e-12));
  }

  private static double total(double[][] costs, int[] columns) {
    return IntStream.range(0, costs.length).mapToDouble(row -> costs[row][columns[row]]).sum();
  }
}

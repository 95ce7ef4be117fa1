package org.graunt.core.internal.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.api.Axes;
import org.graunt.api.Sex;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;

/**
 * Makes the table {@code checks}, and a warning for each thing that fails. A scenario moves the
 * central path as its author wishes, so only its interval is checked.
 */
public final class Checks {
  private final List<Rows.Check> rows = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<List<String>> told = new HashSet<>();

  private Checks() {}

  /**
   * Checks every answer.
   *
   * @param partial the strata whose data give no life expectancy
   * @param level the share of paths that an interval holds
   */
  public static Findings of(List<Answer> answers, Set<Stratum> partial, double level) {
    Checks checks = new Checks();
    Map<Stratum, Answer> whole = new LinkedHashMap<>();
    for (Answer answer : answers) {
      Stratum stratum = answer.data().stratum();
      boolean baseline = answer.scenario().equals(Scenario.BASELINE);
      if (!partial.contains(stratum)) {
        checks.ofLives(answer, baseline, level);
        whole.putIfAbsent(stratum, answer);
      } else if (baseline) {
        RateChecks rates = new RateChecks(answer);
        rates.pace().ifPresent(verdict -> checks.add(answer, verdict));
        rates.runawayCause().ifPresent(verdict -> checks.add(answer, verdict));
      }
      Answer women = whole.get(new Stratum(stratum.population(), Sex.FEMALE));
      Answer men = whole.get(new Stratum(stratum.population(), Sex.MALE));
      if (women != null && men != null && (answer.equals(women) || answer.equals(men))) {
        checks.ofSexes(women, men);
      }
    }
    return new Findings(
        List.of(Table.of("checks", Rows.Check.class, checks.rows)), checks.warnings);
  }

  private void ofLives(Answer answer, boolean baseline, double level) {
    for (int band : answer.checkedBands()) {
      ExpectancyChecks expectancy = new ExpectancyChecks(answer, band);
      if (baseline) {
        expectancy.ofCourse().forEach(verdict -> add(answer, verdict));
      }
      expectancy.interval(level).ifPresent(verdict -> add(answer, verdict));
    }
    if (baseline) {
      RateChecks rates = new RateChecks(answer);
      rates.runawayCause().ifPresent(verdict -> add(answer, verdict));
      rates.fallWithAge().ifPresent(verdict -> add(answer, verdict));
    }
  }

  private void ofSexes(Answer women, Answer men) {
    for (int band : women.checkedBands()) {
      if (band < men.axes().ageCount()) {
        new ExpectancyChecks(women, band)
            .gapTo(new ExpectancyChecks(men, band))
            .ifPresent(verdict -> add(women, Axes.ALL, verdict));
      }
    }
  }

  private void add(Answer answer, Verdict verdict) {
    add(answer, answer.data().stratum().sex().toString(), verdict);
  }

  /** A failure is told once, though it may show at both ages and under every scenario. */
  private void add(Answer answer, String sex, Verdict verdict) {
    String population = answer.data().stratum().population();
    rows.add(
        new Rows.Check(
            population,
            sex,
            answer.scenario(),
            verdict.check(),
            verdict.value(),
            verdict.limit(),
            verdict.passed()));
    if (!verdict.passed() && told.add(List.of(population, sex, verdict.subject()))) {
      warnings.add(
          Rows.Check.FAILED
              + population
              + (sex.equals(Axes.ALL) ? "" : ", " + sex)
              + (answer.scenario().equals(Scenario.BASELINE)
                  ? ""
                  : ", scenario " + answer.scenario())
              + ": "
              + verdict.finding().get());
    }
  }
}

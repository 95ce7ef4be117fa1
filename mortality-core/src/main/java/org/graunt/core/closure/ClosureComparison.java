package org.graunt.core.closure;

import static org.graunt.api.BadInputException.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.spi.CauseShares;
import org.graunt.api.spi.LifeTable;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.Analysis;
import org.graunt.core.Projection;
import org.graunt.core.lifetable.PeriodTable;

/**
 * Compares laws and methods for the shares on observed years: by their likelihood, and by their
 * error when the last observed ages are hidden from them. It is immutable, and each setter returns
 * a copy.
 */
public final class ClosureComparison implements Analysis {
  /**
   * A row of {@code closure-comparison}: one closure fitted to one year, with no age hidden.
   *
   * @param lifeExpectancy of the closed table, at {@code age}, the first that the test hides
   */
  public record Likelihood(
      String population,
      String sex,
      int year,
      String law,
      String shares,
      String fitAges,
      double lawLogLikelihood,
      double lawAic,
      double sharesLambda,
      double sharesLogLikelihood,
      double sharesAic,
      int age,
      double lifeExpectancy) {}

  /**
   * A row of {@code closure-errors}: sums over the hidden bands of all compared years.
   *
   * @param relativeError the absolute errors of the deaths, as a share of the observed deaths
   * @param sse the squared errors of the rates
   */
  public record HiddenError(
      String population,
      String sex,
      String law,
      String shares,
      String hiddenAges,
      String cause,
      double observedDeaths,
      double predictedDeaths,
      double relativeError,
      double sse,
      double deviance) {}

  private static final String KEY = "compareClosures";

  private final List<LawClosure> closures;
  private final int hide;
  private final Optional<Span> years;

  private ClosureComparison(List<LawClosure> closures, int hide, Optional<Span> years) {
    if (closures.isEmpty()) {
      throw new BadInputException("there is no closure to compare.", "Name at least one law.");
    }
    this.closures = List.copyOf(closures);
    this.hide = hide;
    this.years = years;
  }

  /** Compares closures on the last observed year, and hides ten ages. */
  public static ClosureComparison of(List<? extends LawClosure> closures) {
    return new ClosureComparison(List.copyOf(closures), 10, Optional.empty());
  }

  /** Tries every law with each of these methods, in place of its own. */
  public ClosureComparison shares(List<? extends CauseShares> methods) {
    return new ClosureComparison(
        closures.stream().flatMap(law -> methods.stream().map(law::shares)).toList(), hide, years);
  }

  /** Fits every law to the same ages, less those that are hidden. */
  public ClosureComparison fitAges(int first, int last) {
    return new ClosureComparison(
        closures.stream().map(law -> law.fitAges(first, last)).toList(), hide, years);
  }

  /** Sets how many years of age are hidden, below the open band or the end of the data. */
  public ClosureComparison hide(int ages) {
    require(ages >= 1, "hide", ages, "Hide at least one age.");
    return new ClosureComparison(closures, ages, years);
  }

  /** Compares on the usable years from {@code first} to {@code last}. */
  public ClosureComparison years(int first, int last) {
    return new ClosureComparison(closures, hide, Optional.of(new Span(first, last)));
  }

  @Override
  public void check(Projection observed) {
    for (Observations data : observed.experience().strata()) {
      try {
        HiddenAges hidden = new HiddenAges(data, hide);
        List<Integer> first = years(data).subList(0, 1);
        closures.forEach(closure -> hidden.errors(closure, first));
      } catch (BadInputException e) {
        throw e.at(KEY + " (" + data.stratum() + ")");
      }
    }
  }

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }

  @Override
  public Findings analyse(Projection projection) {
    List<Likelihood> likelihoods = new ArrayList<>();
    List<HiddenError> errors = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    LifeTable lifeTable = projection.pipeline().lifeTable();
    for (Observations data : projection.experience().strata()) {
      HiddenAges hidden = new HiddenAges(data, hide);
      List<Integer> compared = years(data);
      for (LawClosure closure : closures) {
        for (int year : compared) {
          likelihood(closure, data, year, hidden.first(), lifeTable).ifPresent(likelihoods::add);
        }
        Findings found = hidden.errors(closure, compared);
        found.rows(HiddenError.class).forEach(errors::add);
        found.warnings().forEach(text -> warnings.add(KEY + " (" + data.stratum() + "): " + text));
      }
    }
    return Findings.of(
            Table.of("closure-comparison", Likelihood.class, likelihoods),
            Table.of("closure-errors", HiddenError.class, errors))
        .warn(warnings);
  }

  private List<Integer> years(Observations data) {
    List<Integer> usable = data.usableYears();
    List<Integer> chosen =
        years
            .map(span -> usable.stream().filter(span::contains).toList())
            .orElse(usable.subList(Math.max(0, usable.size() - 1), usable.size()));
    if (chosen.isEmpty()) {
      throw new BadInputException(
          "no year in " + years.orElse(data.years()) + " has rates and is not excluded.",
          "The data cover " + data.years() + ": choose years among those.");
    }
    return chosen;
  }

  private Optional<Likelihood> likelihood(
      LawClosure closure, Observations data, int year, int age, LifeTable lifeTable) {
    ClosedYear closed = onCommonAges(closure, data, year).closeYear(data.rates(year), data);
    PeriodTable table = PeriodTable.of(closed.rates(), lifeTable, data.stratum().sex());
    return closed
        .tail()
        .map(
            tail -> {
              Map<String, Double> law = tail.fit().statistics();
              Map<String, Double> shares = tail.split().statistics();
              return new Likelihood(
                  data.stratum().population(),
                  data.stratum().sex().toString(),
                  year,
                  closure.label(),
                  closure.shareMethod().label(),
                  closed.fittedAges().toString(),
                  law.getOrDefault("log_likelihood", Double.NaN),
                  law.getOrDefault("aic", Double.NaN),
                  shares.getOrDefault("lambda", Double.NaN),
                  shares.getOrDefault("log_likelihood", Double.NaN),
                  shares.getOrDefault("aic", Double.NaN),
                  age,
                  table.expectancy(closed.rates().axes().bandOf(age)));
            });
  }

  /** Likelihoods compare only on the same deaths, so all take the default of the largest law. */
  private LawClosure onCommonAges(LawClosure closure, Observations data, int year) {
    if (closure.ageChoice().fit().isPresent()) {
      return closure;
    }
    Law largest =
        closures.stream()
            .map(LawClosure::law)
            .max(Comparator.comparingInt(law -> law.typical().length))
            .orElseThrow();
    OldAges old = new OldAges(closure.ageChoice(), largest, BandRates.of(data.rates(year), data));
    return old.fitted().length < largest.typical().length
        ? closure
        : closure.fitAges(old.fittedAges().first(), old.fittedAges().last());
  }
}

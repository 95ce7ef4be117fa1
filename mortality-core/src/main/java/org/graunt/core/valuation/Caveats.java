package org.graunt.core.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.graunt.api.Stratum;
import org.graunt.core.Projection;
import org.graunt.core.internal.pricing.Cohort;
import org.graunt.core.internal.pricing.Contract;
import org.graunt.core.internal.pricing.Life;

/** Tells where a valuation goes beyond what was projected, or rests on a default. */
final class Caveats {
  private Caveats() {}

  static List<String> of(Holdings holdings, Optional<Projection> projection) {
    Cohorts cohorts = holdings.cohorts();
    List<String> warnings = new ArrayList<>(cohorts.warnings());
    if (projection.isPresent()) {
      warnings.addAll(reach(holdings, projection.get()));
      List<String> fixed =
          cohorts.sources().stream()
              .filter(source -> source.rates().stratum().isEmpty())
              .map(source -> source.basis().name())
              .distinct()
              .toList();
      if (!fixed.isEmpty()) {
        warnings.add(
            "The bases %s do not follow the study's projection, so its paths and scenarios leave their policies' values as they are. Leave out a basis's improvement to have it follow."
                .formatted(fixed));
      }
    }
    if (cohorts.sources().stream().map(Cohorts.Source::firstYear).distinct().count() > 1) {
      warnings.add(
          "The portfolio's populations end in different years, and each policy is valued at the start of its own first projected year. Set portfolio.year to give them one valuation date.");
    }
    return warnings;
  }

  private static List<String> reach(Holdings holdings, Projection projection) {
    Cohorts cohorts = holdings.cohorts();
    int[] years = yearsLived(holdings);
    int beyond = 0;
    boolean reachesOpenBand = false;
    for (Cohort cohort : cohorts.all()) {
      int lived = Math.min(cohort.years(), years[cohort.number()]);
      Optional<Stratum> stratum = cohort.rates().stratum();
      if (stratum.isPresent() && lived > 0) {
        Cohorts.Source source = cohorts.sourceOf(cohort);
        beyond = Math.max(beyond, cohort.firstYear() + lived - 1 - source.lastYear());
        int band = cohort.rates().band(cohort.age() + lived - 1);
        reachesOpenBand |=
            !source.hasTable() && projection.of(stratum.get()).axes().ages().get(band).isOpen();
      }
    }
    List<String> warnings = new ArrayList<>();
    if (beyond > 0) {
      warnings.add(
          "Policies that run for life outlast the horizon, and keep the last projected year's rates from then on. Set horizon to %s to project their whole run-off."
              .formatted(cohorts.horizon() + beyond));
    }
    if (reachesOpenBand && projection.pipeline().closure().isEmpty()) {
      warnings.add(
          "Policies reach the data's open age band, whose one rate is held up to age 120. Add a closure, such as kannisto, so that mortality goes on rising.");
    }
    return warnings;
  }

  /** Returns the longest that any contract follows each cohort. */
  private static int[] yearsLived(Holdings holdings) {
    int[] years = new int[holdings.cohorts().all().size()];
    for (Contract contract : holdings.contracts()) {
      Life spouse = Objects.requireNonNullElse(contract.spouse(), contract.holder());
      for (Life life : List.of(contract.holder(), spouse)) {
        int number = life.younger().number();
        years[number] = Math.max(years[number], contract.terms().years());
      }
    }
    return years;
  }
}

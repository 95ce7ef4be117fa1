package org.graunt.core.valuation;

import java.util.HashMap;
import java.util.Map;
import org.graunt.api.BadInputException;
import org.graunt.api.product.Terms;
import org.graunt.api.product.Timing;
import org.graunt.core.basis.BasisRates;
import org.graunt.core.internal.pricing.Cohort;
import org.graunt.core.internal.pricing.Contract;
import org.graunt.core.internal.pricing.Life;

/** Turns policies into contracts, and refuses one that outlasts its rates. */
final class Contracts {
  private final Cohorts cohorts;

  /** A million policies share a few terms, and need not each hold a copy. */
  private final Map<Terms, Terms> known = new HashMap<>();

  Contracts(Cohorts cohorts) {
    this.cohorts = cohorts;
  }

  Cohorts cohorts() {
    return cohorts;
  }

  Contract of(Policy policy) {
    try {
      return contract(policy);
    } catch (BadInputException e) {
      throw e.at(policy.toString());
    }
  }

  private Contract contract(Policy policy) {
    Policy.Payments payments = policy.payments();
    boolean takesTerms = !(policy.cover() instanceof Product) || policy.cover().isAnnuity();
    if (!takesTerms) {
      checkAssurance(policy);
    }
    Life holder =
        cohorts.lifeOf(policy, policy.sex(), policy.exactAge(), policy.yearsSinceSelection());
    int years = years(policy, holder);
    Policy.Spouse second = takesTerms ? policy.secondLife().orElse(null) : null;
    Life spouse = null;
    if (second != null) {
      try {
        spouse = cohorts.lifeOf(policy, second.sex(), second.age(), BasisRates.ULTIMATE);
        years = Math.max(years, years(policy, spouse));
      } catch (BadInputException e) {
        throw e.at("the spouse");
      }
    }
    boolean forLife = policy.term().isEmpty();
    if (forLife && payments.deferred() < years) {
      years = Math.max(years, (int) Math.ceil(payments.deferred() + payments.guarantee()));
    } else if (!forLife) {
      requireRoom(payments, years);
    }
    Terms terms =
        new Terms(
            years,
            forLife,
            takesTerms ? payments.frequency() : 1,
            takesTerms ? payments.timing() : Timing.ARREARS,
            payments.deferred(),
            takesTerms ? payments.guarantee() : 0,
            payments.rise(),
            second == null ? 0 : second.share());
    return new Contract(
        policy.cover(),
        known.computeIfAbsent(terms, same -> same),
        holder,
        spouse,
        policy.lapse(),
        policy.amount() > 0 ? 1 : 0,
        policy.premiumPerUnit(),
        policy.premiumYears(years));
  }

  private void checkAssurance(Policy policy) {
    if (policy.term().isEmpty() && policy.product() != Product.WHOLE_LIFE) {
      throw new BadInputException(
          "the term is missing.", "Give the years left, or make it whole-life.");
    }
    Policy.Payments payments = policy.payments();
    if (payments.frequency() > 1 || payments.guarantee() > 0 || policy.secondLife().isPresent()) {
      cohorts
          .warnings()
          .add(
              "Some death benefits have a frequency, a guarantee or a spouse, which count only for annuities. They are paid at the end of the year of the holder's death, and their premiums yearly.");
    }
  }

  private static void requireRoom(Policy.Payments payments, int term) {
    if (payments.deferred() >= term || payments.deferred() + payments.guarantee() > term) {
      throw new BadInputException(
          "the deferment of %s years and the guarantee of %s do not fit in the term of %s."
              .formatted(payments.deferred(), payments.guarantee(), term),
          "Count the term from the valuation date, so that it includes both.");
    }
  }

  private int years(Policy policy, Life life) {
    return Math.max(years(policy, life.younger()), years(policy, life.older()));
  }

  private int years(Policy policy, Cohort cohort) {
    Cohorts.Source source = cohorts.sourceOf(cohort);
    int lastAge = cohort.age() + cohort.years() - 1;
    if (policy.term().isEmpty()) {
      if (!cohort.endsLife()) {
        throw new BadInputException(
            "it runs for life, and the table stops at age " + lastAge + ".",
            source.hasTable()
                ? "Add a table for the older ages to the basis, or give the policy a term."
                : "Add a closure, such as kannisto, to carry the table to the end of life.");
      }
      return cohort.years();
    }
    int term = policy.term().getAsInt();
    if (term > cohort.years() && !(source.hasTable() && cohort.endsLife())) {
      throw new BadInputException(
          "a term of %s years from age %s outlasts the table, which ends at age %s."
              .formatted(term, cohort.age(), lastAge),
          "Shorten the term to %s years, or carry the table on with %s."
              .formatted(
                  cohort.years(), source.hasTable() ? "another" : "a closure and its lastAge"));
    }
    int beyond = cohort.firstYear() + Math.min(term, cohort.years()) - 1 - source.lastYear();
    if (beyond > 0) {
      throw new BadInputException(
          "a term of %s years outlasts the horizon of %s.".formatted(term, cohorts.horizon()),
          "Set horizon to " + (cohorts.horizon() + beyond) + " or more.");
    }
    return term;
  }
}

package org.graunt.core.valuation;

import org.graunt.api.plugin.OptionType;
import org.graunt.api.product.CashFlows;
import org.graunt.api.product.Cover;
import org.graunt.api.product.Instalments;
import org.graunt.api.product.Terms;

/** The built-in products. Another one is a {@link Cover} of its own. */
public enum Product implements Cover {
  /** The amount in each year that the holder lives, by default at the year's end. */
  ANNUITY,
  /** The amount at the end of the year of death, if that falls within the term. */
  TERM,
  /** The amount at the end of the year of death. */
  WHOLE_LIFE,
  /** The amount at the end of the year of death, or at the end of the term to a survivor. */
  ENDOWMENT;

  @Override
  public void describe(Terms terms, CashFlows flows) {
    if (this == ANNUITY) {
      Instalments pension = terms.instalments();
      flows.guaranteed(pension.within(terms.guarantee()));
      flows.whileAlive(pension.after(terms.guarantee()));
      flows.toSpouse(pension.times(terms.spouseShare()));
      return;
    }
    int first = (int) terms.deferred();
    double benefit = 1;
    for (int year = first; year < terms.years(); year++) {
      benefit *= year == first ? 1 : 1 + terms.indexation();
      flows.onDeath(year, benefit * Math.min(1, year + 1 - terms.deferred()));
    }
    if (this == ENDOWMENT) {
      flows.onSurvival(terms.years(), benefit);
    }
  }

  @Override
  public boolean isAnnuity() {
    return this == ANNUITY;
  }

  /** Returns the label used in files, such as {@code annuity} or {@code whole-life}. */
  @Override
  public String toString() {
    return OptionType.Choice.label(this);
  }
}

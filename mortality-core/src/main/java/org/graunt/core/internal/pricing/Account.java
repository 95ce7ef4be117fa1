package org.graunt.core.internal.pricing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sum of money as weights on chances of survival. Amounts, terms, lapses and any discounting are
 * in the weights already, so an account costs the same to value however many policies it holds.
 */
@FunctionalInterface
public interface Account {
  /** Takes an account's weights. */
  @FunctionalInterface
  interface Entries {
    /**
     * Takes weights on consecutive nodes, of which {@code weights[from]} is on {@code node}. They
     * are on the holder's being alive, or if there is a spouse, on the spouse's being widowed.
     */
    void add(
        Cohort holder, @Nullable Cohort spouse, int node, double[] weights, int from, int count);
  }

  void list(Entries entries);

  static Account sum(List<Account> accounts) {
    return entries -> accounts.forEach(account -> account.list(entries));
  }
}

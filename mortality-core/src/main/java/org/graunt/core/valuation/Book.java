package org.graunt.core.valuation;

import java.util.Locale;
import org.graunt.api.product.Cover;

/** The two sides of a portfolio, which mortality moves in opposite directions. */
enum Book {
  ANNUITY,
  DEATH;

  static Book of(Cover cover) {
    return cover.isAnnuity() ? ANNUITY : DEATH;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

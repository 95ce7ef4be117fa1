package org.graunt.io.internal.ssa;

import java.util.Optional;
import org.graunt.api.Sex;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.tidy.Reading;

/**
 * SSA's period life tables. Their d(x) is a life table's, and their D(x) a commutation function.
 */
public final class SsaFormat implements Format {
  @Override
  public boolean recognises(Header header) {
    return header.has("year", "x") && header.names().stream().anyMatch("q(x)"::equalsIgnoreCase);
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    if (table.title().matches("(?is).*(cohort|year of birth).*")
        || table.sheet().caption().startsWith("Coh")) {
      throw table.error(
          "these life tables are by birth cohort.",
          "Download the period life tables, whose names start with PerLifeTables.");
    }
    Optional<Sex> sex = Fields.sexIn(table.title());
    if (sex.isEmpty() && ledger.request().sex().isEmpty()) {
      throw table.error(
          "nothing says which sex these life tables are for.",
          "Put the title lines back, or give the sex with --sex or data.sex.");
    }
    new Reading(table, ledger, "US Social Security Administration")
        .role(Role.YEAR, "year")
        .role(Role.AGE, "x")
        .role(Role.PROBABILITY, "q(x)")
        .sex(sex)
        .about(
            table.title().contains("United States") ? Population.named("USA") : Population.UNNAMED)
        .enter();
  }
}

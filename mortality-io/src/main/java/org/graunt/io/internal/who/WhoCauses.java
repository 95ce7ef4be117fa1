package org.graunt.io.internal.who;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.cause.Grouper;
import org.graunt.io.internal.cause.Grouping;
import org.graunt.io.internal.cause.IcdCodes;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** Finds the groups of WHO's cause codes as they stream past, so that no code's deaths are kept. */
final class WhoCauses {
  /**
   * Where the deaths of a code go.
   *
   * @param id counts the codes met, from 0
   * @param shares empty for a code whose deaths another code holds too, and negative for a group
   *     from which they are taken
   */
  record Target(int id, Map<String, Double> shares) {}

  private static final Set<String> DETAILED_LISTS = Set.of("103", "104", "10M");
  private static final Set<String> CONDENSED_LISTS = Set.of("101", "UE1");

  /** The code of all causes in ICD-10, in the lists of ICD-7 to ICD-9, and in Portugal's. */
  private static final Set<String> TOTALS =
      Set.of("AAA", "1000", "A000", "B000", "B00", "C001", "CH00");

  private final Ledger ledger;
  private final String file;
  private final Map<String, Map<String, Target>> targets = new HashMap<>();
  private final Map<String, CondensedList> condensed = new HashMap<>();
  private final Grouper.Assignment assignment;
  private int count;

  WhoCauses(Ledger ledger, String file) {
    this.ledger = ledger;
    this.file = file;
    boolean chosen = ledger.request().grouping().isPresent();
    this.assignment =
        (chosen
                ? ledger.grouper()
                : new Grouper(Grouping.named("icd10-chapters"), ledger.warnings()::add))
            .forList(List.of());
  }

  Target of(TableReader row, int list, int cause) {
    return targets
        .computeIfAbsent(row.raw(list), key -> new HashMap<>())
        .computeIfAbsent(
            row.raw(cause), key -> new Target(count++, shares(row, plain(row.raw(list)), cause)));
  }

  /** A program that took a code for a number may have written it back as 104.0. */
  private static String plain(String code) {
    return code.endsWith(".0") && Character.isDigit(code.charAt(0))
        ? code.substring(0, code.length() - 2)
        : code.toUpperCase(Locale.ROOT);
  }

  private Map<String, Double> shares(TableReader row, String list, int column) {
    String code = plain(row.raw(column));
    boolean detailed = DETAILED_LISTS.contains(list);
    if (detailed ? code.equals("AAA") : TOTALS.contains(code)) {
      return Map.of(Axes.ALL, 1.0);
    }
    if (!detailed && !CONDENSED_LISTS.contains(list)) {
      ledger
          .warnings()
          .add(
              file
                  + ": WHO's list "
                  + Labels.quote(list)
                  + " is not one of ICD-10, so only its deaths from all causes were read.");
      return Map.of();
    }
    Optional<IcdCodes> codes = IcdCodes.parse(code);
    if (detailed && codes.isEmpty()) {
      throw row.badCell(column, "is not an ICD-10 code", "Download the file again.");
    }
    if (ledger.request().grouping().isEmpty()) {
      ledger
          .warnings()
          .add(
              "WHO's causes were summed into ICD-10 chapters. Choose other groups with --causes or data.causes.");
    }
    try {
      Map<String, Double> shares =
          detailed
              ? assignment.shares(new Cause(code, List.of(), codes.orElseThrow(), false))
              : condensed
                  .computeIfAbsent(list, key -> new CondensedList(key, assignment))
                  .shares(code);
      return shares.containsKey(Axes.ALL) ? Map.of(Cause.OTHER, 1.0) : shares;
    } catch (BadInputException e) {
      throw e.at(row.place());
    }
  }
}

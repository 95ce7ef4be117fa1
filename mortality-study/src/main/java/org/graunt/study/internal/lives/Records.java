package org.graunt.study.internal.lives;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.graunt.api.BadInputException;
import org.graunt.experience.OwnExperience;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.study.internal.cells.Faults;
import org.graunt.study.internal.cells.MissingSetting;

/** Counts the deaths and exposures in tables of lives, without keeping their rows. */
public final class Records {
  private static final String[] LIFE = {
    "person", "member", "id", "person id", "member id", "life id", "member number", "member no"
  };
  private static final String[] AMOUNT = {
    "amount", "pension", "annual pension", "sum assured", "sum insured", "benefit"
  };

  private final Selection selection;
  private final Consumer<String> warnings;
  private final OwnExperience counted;
  private final Histories histories = new Histories();

  /** Prepares to add to some experience. */
  public Records(Selection selection, OwnExperience counted, Consumer<String> warnings) {
    this.selection = selection;
    this.counted = counted;
    this.warnings = warnings;
  }

  /** Returns whether a row is the header of a table of lives. */
  public static boolean recognises(Header header) {
    return SpellRows.recognises(header);
  }

  /** Adds a table, or refuses it with all its faults. */
  public void add(Layout table) {
    try (TableReader rows = table.open()) {
      SpellRows spells = new SpellRows(table, rows, selection);
      BooleanSupplier selected = selection.selector(rows);
      int life = rows.find(LIFE);
      int amount = rows.find(AMOUNT);
      long withoutAmount = 0;
      Faults faults = new Faults();
      while (faults.next(rows)) {
        try {
          if (spells.isTotal()) {
            warnings.accept(rows.place() + ": this row of totals was left out.");
          } else if (selected.getAsBoolean()) {
            double weight = rows.amount(amount);
            withoutAmount += Double.isNaN(weight) ? 1 : 0;
            count(spells, rows.raw(life), weight, rows.line());
          }
        } catch (BadInputException e) {
          faults.add(e, rows);
        } catch (MissingSetting e) {
          throw e.at(rows);
        }
      }
      faults.report();
      rows.warnings().forEach(warnings);
      spells.warnings(table.sheet().name()).forEach(warnings);
      if (amount >= 0 && withoutAmount > 0) {
        warnings.accept(
            "%s: %s rows have no amount, so nothing is counted by amounts."
                .formatted(table.sheet().name(), withoutAmount));
      }
    }
  }

  private void count(SpellRows spells, String life, double amount, long line) {
    spells
        .read()
        .flatMap(spell -> life.isEmpty() ? Optional.of(spell) : histories.add(life, spell, line))
        .flatMap(
            spell ->
                spells.hasCalendar()
                    ? spell.during(selection.start(), selection.end())
                    : Optional.of(spell))
        .ifPresent(spell -> counted.add(Double.isNaN(amount) ? spell : spell.amount(amount)));
  }
}

package org.graunt.study.internal.lives;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.experience.Spell;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.study.internal.cells.Dates;
import org.graunt.study.internal.cells.MissingSetting;
import org.graunt.study.internal.cells.Moment;
import org.graunt.study.internal.cells.Sexes;
import org.graunt.study.internal.cells.TotalRow;

/** Turns each row of a table of lives into a spell. */
final class SpellRows {
  private static final String[] BIRTH = names("birth", "dob", "born", "birthday");
  private static final String[] ENTRY =
      names("entry", "start", "commencement", "joining", "joined", "issue", "entered");
  private static final String[] EXIT = names("exit", "end", "leaving", "termination", "left");
  private static final String[] DEATH = {"date of death", "death date", "dod"};
  private static final String[] ENTRY_AGE = {"entry age", "age at entry", "age entry", "start age"};
  private static final String[] EXIT_AGE = {"exit age", "age at exit", "age exit", "end age"};
  private static final String[] STATUS = {
    "died", "dead", "deceased", "death", "exit status", "exit reason", "status", "event"
  };

  private final TableReader rows;
  private final Selection selection;
  private final Dates dates;
  private final Sexes sexes = new Sexes();
  private final Statuses statuses = new Statuses();
  private final int sex;
  private final int birth;
  private final int entry;
  private final int exit;
  private final int death;
  private final int status;
  private final int cause;
  private final boolean byAge;
  private long withoutStatus;
  private boolean exactBirths;

  SpellRows(Layout table, TableReader rows, Selection selection) {
    this.rows = rows;
    this.selection = selection;
    this.byAge = rows.find(ENTRY_AGE) >= 0 && rows.find(EXIT_AGE) >= 0 && !hasDates(table.header());
    this.sex = Sexes.column(rows);
    this.birth = byAge ? rows.find(BIRTH) : rows.require(BIRTH);
    this.entry =
        byAge
            ? rows.find(ENTRY_AGE)
            : Double.isFinite(selection.start()) ? rows.find(ENTRY) : rows.require(ENTRY);
    this.death = byAge ? -1 : rows.find(DEATH);
    this.exit = byAge ? rows.find(EXIT_AGE) : death < 0 ? rows.require(EXIT) : rows.find(EXIT);
    this.status = death < 0 && rows.find(STATUS) < 0 ? rows.require("status") : rows.find(STATUS);
    this.cause = rows.find("cause", "cause of death", "underlying cause");
    int[] dated = byAge ? new int[] {birth} : new int[] {birth, entry, exit, death};
    this.dates =
        new Dates(table, selection.order(), selection.setting(LivesKeys.DATE_ORDER), dated);
  }

  /** Returns each word alone, and as in "entry date" and "date of entry". */
  private static String[] names(String... words) {
    return Stream.of(words)
        .flatMap(word -> Stream.of(word, word + " date", "date of " + word, "date " + word))
        .toArray(String[]::new);
  }

  private static boolean hasDates(Header header) {
    return header.find(BIRTH) >= 0 && header.find(ENTRY) >= 0 && header.find(EXIT) >= 0;
  }

  static boolean recognises(Header header) {
    return (header.find(ENTRY_AGE) >= 0 && header.find(EXIT_AGE) >= 0)
        || (header.find(BIRTH) >= 0
            && Stream.of(ENTRY, EXIT, DEATH).anyMatch(names -> header.find(names) >= 0));
  }

  /** Returns whether times are calendar years, and not ages alone. */
  boolean hasCalendar() {
    return birth >= 0;
  }

  boolean isTotal() {
    int needed = hasCalendar() ? birth : entry;
    return (rows.raw(needed).isEmpty() || Character.isLetter(rows.raw(needed).charAt(0)))
        && rows.raw(exit).isEmpty()
        && rows.raw(sex).length() != 1
        && TotalRow.isLabelled(rows);
  }

  /** Returns the row's spell, unless it is still open and began after the study's end. */
  Optional<Spell> read() {
    Sex holder = sex < 0 ? selection.sex().orElse(Sex.TOTAL) : sexes.read(rows, sex);
    boolean said = !rows.isMissing(status);
    boolean died = said && statuses.isDeath(rows, status);
    withoutStatus += !said && death < 0 && !rows.isMissing(exit) ? 1 : 0;
    return byAge ? aged(holder, died) : dated(holder, died);
  }

  private Optional<Spell> aged(Sex holder, boolean died) {
    double from = rows.amount(entry);
    double until = rows.amount(exit);
    if (Double.isNaN(from) || (Double.isNaN(until) && !hasCalendar())) {
      throw new BadInputException("an age is missing.", "Give the ages at entry and at exit.");
    }
    if (!hasCalendar()) {
      return Optional.of(ending(Spell.aged(holder, from, until), died));
    }
    double born = born(selection.end() - from).start();
    double end = Double.isNaN(until) ? studyEnd(died) : born + until;
    return Double.isNaN(until) && born + from >= end
        ? Optional.empty()
        : Optional.of(ending(Spell.of(holder, born, born + from, end), died));
  }

  private Optional<Spell> dated(Sex holder, boolean saidDead) {
    Optional<Moment> left = dates.read(rows, exit);
    Optional<Moment> deceased = dates.read(rows, death);
    boolean diedInside =
        deceased.isPresent() && (left.isEmpty() || deceased.get().start() <= left.get().start());
    Optional<Moment> last = diedInside ? deceased : left;
    boolean died = diedInside || (saidDead && deceased.isEmpty());
    double end = last.isPresent() ? last.get().end() : studyEnd(died);
    Optional<Moment> first = dates.read(rows, entry).map(it -> it.notAfter(end));
    if (first.isEmpty() && !Double.isFinite(selection.start())) {
      throw new BadInputException(
          "the entry is empty.",
          "Give it, or set " + selection.setting(LivesKeys.START) + " to stand for it.");
    }
    Moment born = born(first.map(Moment::start).orElse(end));
    double start = first.map(Moment::start).orElse(Math.max(selection.start(), born.start()));
    if ((last.isEmpty() || first.isEmpty()) && start >= end) {
      return Optional.empty();
    }
    // A day of exit ends where the next begins, so an exit on the eve of entry looks like no time.
    double until =
        last.isPresent() && first.isPresent() && last.get().start() < start - 1e-9
            ? Math.min(end, start - 1e-9)
            : end;
    LocalDate birthday = born.day();
    return Optional.of(
        ending(
            birthday == null
                ? Spell.of(holder, born.start(), start, until)
                : Spell.of(holder, birthday, start, until),
            died));
  }

  private Moment born(double latest) {
    Moment born =
        dates
            .read(rows, birth)
            .orElseThrow(
                () -> new BadInputException("the birth is missing.", "Give the date of birth."));
    exactBirths |= born.day() != null || born.start() % 1 != 0;
    return born.notAfter(latest);
  }

  private double studyEnd(boolean died) {
    if (died) {
      throw new BadInputException(
          "the life died, and the exit is empty.", "Give the date of death.");
    }
    if (!Double.isFinite(selection.end())) {
      throw new MissingSetting(
          "the exit is empty, which means alive at the study's end, and no end is given.",
          "Set "
              + selection.setting(LivesKeys.END)
              + " to the last day that the records cover, such as 2024-12-31.");
    }
    return selection.end();
  }

  private Spell ending(Spell spell, boolean died) {
    if (!died || cause < 0) {
      return died ? spell.died() : spell;
    }
    return spell.died(rows.isMissing(cause) ? "unknown" : rows.text(cause));
  }

  /** Returns what was assumed on the way. */
  List<String> warnings(String file) {
    List<String> warnings = new ArrayList<>(dates.warnings());
    if (withoutStatus > 0) {
      warnings.add(
          "%s: %s rows have an exit and no status, and were taken to leave alive."
              .formatted(file, withoutStatus));
    }
    if (hasCalendar() && !exactBirths) {
      warnings.add(
          file
              + ": births are whole years, and were taken to be on 1 January. Write 1950.5 for the middle of 1950.");
    }
    return warnings;
  }
}

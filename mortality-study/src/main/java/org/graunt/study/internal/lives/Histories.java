package org.graunt.study.internal.lives;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.experience.Spell;
import org.graunt.io.internal.text.Labels;

/**
 * Remembers the spells of each life, to find those that overlap. A spell takes 24 bytes: a life is
 * known by a 64-bit hash of its identifier, and times are kept to five minutes.
 */
final class Histories {
  private static final double TICKS_A_YEAR = 1e5;

  /** One spell may begin on the day on which another ends. */
  private static final int HANDOVER = (int) (TICKS_A_YEAR / 365) + 2;

  private static final int PAGE = 1 << 14;
  private static final int FIELDS = 6;
  private static final int PREVIOUS = 2;
  private static final int ENTRY = 3;
  private static final int EXIT = 4;

  /** The line, which is negative if the spell ends in death. */
  private static final int LINE = 5;

  /** The first two fields of a spell are the halves of its life's hash. */
  private final List<int[]> pages = new ArrayList<>();

  /** For each bucket of hashes, its latest spell. Spells are numbered from 1. */
  private int[] latest = new int[PAGE];

  private int count;

  /**
   * Notes a spell, and returns what other spells of the life have not counted already.
   *
   * @throws BadInputException if it overlaps another, or follows the life's death
   */
  Optional<Spell> add(String life, Spell spell, long line) {
    long hash = hash(life);
    int entry = (int) Math.round(spell.entry() * TICKS_A_YEAR);
    int exit = (int) Math.round(spell.exit() * TICKS_A_YEAR);
    double from = spell.entry();
    double until = spell.exit();
    for (int other = latest[bucket((int) hash)]; other > 0; other = get(other, PREVIOUS)) {
      if (get(other, 0) == (int) hash && get(other, 1) == (int) (hash >>> 32)) {
        boolean follows = entry + exit > get(other, ENTRY) + get(other, EXIT);
        int shared = Math.min(exit, get(other, EXIT)) - Math.max(entry, get(other, ENTRY));
        check(life, spell, other, follows, shared);
        if (shared > 1 && follows) {
          from = Math.min(spell.entry() + shared / TICKS_A_YEAR, until - 1 / TICKS_A_YEAR);
        } else if (shared > 1) {
          until = spell.exit() - shared / TICKS_A_YEAR;
        }
      }
    }
    store(hash, entry, exit, (int) (spell.endsInDeath() ? -line : line));
    return from == spell.entry() && until == spell.exit()
        ? Optional.of(spell)
        : spell.during(from, until);
  }

  private void check(String life, Spell spell, int other, boolean follows, int shared) {
    int line = get(other, LINE);
    if (shared > HANDOVER) {
      throw new BadInputException(
          "this spell of %s overlaps that on line %s."
              .formatted(Labels.quote(life), Math.abs(line)),
          "Join the spells of one life, or give different lives different identifiers.");
    }
    if (follows ? line < 0 : spell.endsInDeath()) {
      throw new BadInputException(
          "%s dies %s, and lives on %s."
              .formatted(
                  Labels.quote(life),
                  follows ? "on line " + -line : "here",
                  follows ? "here" : "line " + Math.abs(line)),
          "Record a death only in a life's last spell.");
    }
  }

  private void store(long hash, int entry, int exit, int line) {
    if (++count / PAGE == pages.size()) {
      pages.add(new int[FIELDS * PAGE]);
    }
    int[] fields = {(int) hash, (int) (hash >>> 32), 0, entry, exit, line};
    System.arraycopy(fields, 0, pages.get(count / PAGE), FIELDS * (count % PAGE), FIELDS);
    if (count > latest.length) {
      latest = new int[4 * latest.length];
      IntStream.range(1, count).forEach(this::link);
    }
    link(count);
  }

  private void link(int spell) {
    int bucket = bucket(get(spell, 0));
    pages.get(spell / PAGE)[FIELDS * (spell % PAGE) + PREVIOUS] = latest[bucket];
    latest[bucket] = spell;
  }

  private int get(int spell, int field) {
    return pages.get(spell / PAGE)[FIELDS * (spell % PAGE) + field];
  }

  private int bucket(int hash) {
    return hash & (latest.length - 1);
  }

  /** Mixes each character in with the multiplier of Fibonacci hashing. */
  private static long hash(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash;
  }
}

package org.graunt.core.valuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.graunt.api.Stratum;
import org.graunt.core.PathObserver;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.numerics.kernel.Kernels;

/**
 * Values accounts on every path of one scenario, as the projection is replayed. A block of paths
 * keeps a row for each cohort and each listed account, and nothing that grows with the years.
 */
final class RunOff implements PathObserver {
  /**
   * The values on every path.
   *
   * @param listed by listed account and path, in single precision
   */
  record Result(PathValues annuities, PathValues deathBenefits, float[][] listed) {
    PathValues of(Book book) {
      return book == Book.ANNUITY ? annuities : deathBenefits;
    }

    PathValues total() {
      return annuities.plus(deathBenefits);
    }
  }

  /** An account and the row that it pays into: one for each book, then one for each listed. */
  private record Entry(Account account, int row) {}

  private static final int BOOKS = Book.values().length;

  private final String scenario;
  private final int horizon;
  private final Map<Stratum, Ledger> ledgers = new HashMap<>();
  private final Result result;

  private RunOff(Pipeline pipeline, String scenario, List<Account> books, List<Account> listed) {
    int paths = pipeline.paths();
    this.scenario = scenario;
    this.horizon = pipeline.horizon();
    this.result =
        new Result(
            new PathValues(new double[paths]),
            new PathValues(new double[paths]),
            new float[listed.size()][paths]);
    books.forEach(account -> ledgerOf(account).enter(account, account.book().ordinal()));
    for (int number = 0; number < listed.size(); number++) {
      ledgerOf(listed.get(number)).list(listed.get(number), number);
    }
  }

  /** Sums the accounts of the whole portfolio by book, and values each listed account alone. */
  static Result of(
      Projection projection, String scenario, List<Account> books, List<Account> listed) {
    RunOff runOff = new RunOff(projection.pipeline(), scenario, books, listed);
    projection.replay(runOff);
    return runOff.result;
  }

  private Ledger ledgerOf(Account account) {
    return ledgers.computeIfAbsent(account.cohort().stratum(), stratum -> new Ledger());
  }

  @Override
  public boolean wants(Stratum stratum, String name) {
    return name.equals(scenario) && ledgers.containsKey(stratum);
  }

  @Override
  public Year year(Stratum stratum, String name, int year) {
    return Objects.requireNonNull(ledgers.get(stratum)).nextYear();
  }

  /** The accounts of one stratum, and its blocks of paths by their first path. */
  private final class Ledger {
    private final Map<Cohort, List<Entry>> entries = new LinkedHashMap<>();
    private final List<Integer> listedNumbers = new ArrayList<>();
    private final Map<Integer, Block> blocks = new ConcurrentHashMap<>();
    private int longest;
    private int elapsed;

    void enter(Account account, int row) {
      entries
          .computeIfAbsent(account.cohort(), cohort -> new ArrayList<>())
          .add(new Entry(account, row));
      longest = Math.max(longest, account.benefits().length);
    }

    void list(Account account, int number) {
      enter(account, BOOKS + listedNumbers.size());
      listedNumbers.add(number);
    }

    Year nextYear() {
      int year = elapsed++;
      boolean isLast = elapsed == horizon;
      return (firstPath, count, rates) -> {
        Block block = blocks.computeIfAbsent(firstPath, first -> new Block(this, rates[0].length));
        // The last projected year's rates hold for what is left of the run-off.
        for (int lived = year; lived < (isLast ? longest : Math.min(longest, year + 1)); lived++) {
          block.live(lived, rates);
        }
        if (isLast) {
          collect(block.values, firstPath, count);
          blocks.remove(firstPath);
        }
      };
    }

    private void collect(double[][] values, int firstPath, int count) {
      for (int path = 0; path < count; path++) {
        for (Book book : Book.values()) {
          result.of(book).values()[firstPath + path] += values[book.ordinal()][path];
        }
      }
      for (int row = 0; row < listedNumbers.size(); row++) {
        float[] listed = result.listed[listedNumbers.get(row)];
        for (int path = 0; path < count; path++) {
          listed[firstPath + path] = (float) values[BOOKS + row][path];
        }
      }
    }
  }

  /** Who is alive, and what has been paid, on one block of paths. */
  private static final class Block {
    private final Map<Cohort, List<Entry>> entries;
    private final double[][] alive;
    private final double[][] values;
    private final double[] survival;
    private final double[] dying;

    Block(Ledger ledger, int paths) {
      this.entries = ledger.entries;
      this.alive = new double[entries.size()][paths];
      this.values = new double[BOOKS + ledger.listedNumbers.size()][paths];
      this.survival = new double[paths];
      this.dying = new double[paths];
      Stream.of(alive).forEach(row -> Arrays.fill(row, 1));
    }

    void live(int year, double[][] rates) {
      int number = 0;
      for (Map.Entry<Cohort, List<Entry>> held : entries.entrySet()) {
        double[] living = alive[number++];
        if (year < held.getKey().years()) {
          thin(living, held.getKey(), year, rates);
          held.getValue().forEach(entry -> pay(entry, year, living));
        }
      }
    }

    private void thin(double[] living, Cohort cohort, int year, double[][] rates) {
      if (cohort.diesOut(year)) {
        Arrays.fill(survival, 0);
      } else {
        Kernels.exp(0, -1, rates[cohort.band(year)], survival);
      }
      System.arraycopy(living, 0, dying, 0, dying.length);
      Kernels.multiply(living, survival, living);
      Kernels.addScaled(-1, living, dying);
    }

    private void pay(Entry entry, int year, double[] living) {
      double[] benefits = entry.account.benefits();
      if (year < benefits.length) {
        double[] paidOn = entry.account.book() == Book.ANNUITY ? living : dying;
        Kernels.addScaled(benefits[year], paidOn, values[entry.row]);
      }
    }
  }
}

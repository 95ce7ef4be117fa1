package org.graunt.core.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.graunt.api.Estimate;
import org.graunt.api.Stratum;
import org.graunt.core.PathObserver;
import org.graunt.core.Projection;
import org.graunt.core.internal.simulation.Tails;
import org.graunt.numerics.kernel.Kernels;

/**
 * Values accounts on every path of one scenario, as the projection is replayed. A block of paths
 * keeps a row for each cohort and each account, and nothing that grows with the years.
 */
public final class RunOff implements PathObserver {
  /** The values of one account on every path. They are there once the paths have been played. */
  public static final class Row {
    private final Tangent tangent;
    private final double[] exact;
    private final float[] rough;

    private Row(Tangent tangent, int exactPaths, int roughPaths) {
      this.tangent = tangent;
      this.exact = new double[exactPaths];
      this.rough = new float[roughPaths];
      Arrays.fill(exact, tangent.constant());
    }

    public Tangent tangent() {
      return tangent;
    }

    public double central() {
      return tangent.central();
    }

    /** Returns the values of a row that is kept in double precision. */
    public double[] values() {
      return exact;
    }

    /** Returns the central value with its bounds, if there are paths. */
    public Estimate around(Tails tails) {
      return rough.length == 0 ? Estimate.of(central()) : tails.around(central(), rough);
    }
  }

  /** A weight on a cohort's survival, and the place in its ledger of the row that it pays into. */
  private record Entry(double[] weights, int first, int row) {}

  private final String scenario;
  private final Future centre;
  private final int paths;
  private final Map<Stratum, Ledger> ledgers = new HashMap<>();

  /** Prepares for a scenario whose central future is {@code centre}. There may be no paths. */
  public RunOff(String scenario, Future centre, int paths) {
    this.scenario = scenario;
    this.centre = centre;
    this.paths = paths;
  }

  /** Asks for an account's value on each path. */
  public Row values(Account account) {
    return enter(new Row(new Tangent(account, centre), paths, 0));
  }

  /** Asks only for an account's bounds, for which single precision is enough. */
  public Row bounds(Account account) {
    Row row = new Row(new Tangent(account, centre), 0, paths);
    Arrays.fill(row.rough, row.tangent.slopes().isEmpty() ? (float) row.central() : 0);
    return enter(row);
  }

  private Row enter(Row row) {
    boolean opened = false;
    for (Tangent.Slope slope : paths == 0 ? List.<Tangent.Slope>of() : row.tangent.slopes()) {
      Stratum stratum = slope.cohort().rates().stratum().orElseThrow();
      ledgers.computeIfAbsent(stratum, first -> new Ledger()).enter(row, slope, !opened);
      opened = true;
    }
    return row;
  }

  /** Plays the paths, and fills the rows. */
  public void play(Projection projection) {
    ledgers.forEach((stratum, ledger) -> ledger.lastYear = projection.of(stratum).years().last());
    if (!ledgers.isEmpty()) {
      projection.replay(this);
    }
  }

  @Override
  public boolean wants(Stratum stratum, String name) {
    return name.equals(scenario) && ledgers.containsKey(stratum);
  }

  @Override
  public Year year(Stratum stratum, String name, int year) {
    return Objects.requireNonNull(ledgers.get(stratum)).open(year);
  }

  /** The weights on one stratum's cohorts, and its blocks of paths by their first path. */
  private static final class Ledger {
    private final Map<Cohort, List<Entry>> entries = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Double> openings = new ArrayList<>();
    private final Map<Integer, Block> blocks = new ConcurrentHashMap<>();
    private int firstYear;
    private int lastYear;
    private int longest;
    private int lived;

    /** A rough row's constant is added before rounding, in the first ledger that it meets. */
    void enter(Row row, Tangent.Slope slope, boolean isFirst) {
      if (rows.isEmpty() || rows.get(rows.size() - 1) != row) {
        rows.add(row);
        openings.add(isFirst && row.rough.length > 0 ? row.tangent.constant() : 0);
      }
      entries
          .computeIfAbsent(slope.cohort(), cohort -> new ArrayList<>())
          .add(new Entry(slope.weights(), slope.first(), rows.size() - 1));
      firstYear = slope.cohort().firstYear();
      longest = Math.max(longest, slope.first() + slope.weights().length);
    }

    Year open(int calendarYear) {
      // The last projected year's rates hold for what is left of the run-off.
      boolean isLast = calendarYear == lastYear;
      int end = isLast ? longest : Math.min(longest, calendarYear - firstYear + 1);
      List<Step> steps = new ArrayList<>();
      for (; lived < end; lived++) {
        int place = 0;
        for (Map.Entry<Cohort, List<Entry>> held : entries.entrySet()) {
          Step.of(held.getKey(), place++, held.getValue(), lived).ifPresent(steps::add);
        }
      }
      return (firstPath, count, rates) -> {
        Block block =
            blocks.computeIfAbsent(
                firstPath, first -> new Block(entries.size(), rows.size(), rates));
        block.live(steps, rates);
        if (isLast) {
          collect(block.values, firstPath, count);
          blocks.remove(firstPath);
        }
      };
    }

    private void collect(double[][] values, int firstPath, int count) {
      for (int number = 0; number < values.length; number++) {
        Row row = rows.get(number);
        double opening = openings.get(number);
        for (int path = 0; path < count; path++) {
          if (row.exact.length > 0) {
            row.exact[firstPath + path] += values[number][path];
          } else {
            row.rough[firstPath + path] += (float) (opening + values[number][path]);
          }
        }
      }
    }
  }

  /** One year of one cohort, and what its survivors bring to which rows. */
  private record Step(int place, int band, double level, List<Entry> due, int year) {
    static Optional<Step> of(Cohort cohort, int place, List<Entry> entries, int year) {
      List<Entry> open =
          entries.stream().filter(entry -> year < entry.first + entry.weights.length).toList();
      List<Entry> due = open.stream().filter(entry -> year >= entry.first).toList();
      return open.isEmpty()
          ? Optional.empty()
          : Optional.of(new Step(place, cohort.band(year), cohort.levels()[year], due, year));
    }
  }

  /** Who is alive, and what has been paid, on one block of paths. */
  private static final class Block {
    private final double[][] alive;
    private final double[][] values;
    private final double[] survival;

    Block(int cohorts, int rows, double[][] rates) {
      int lanes = rates[0].length;
      this.alive = new double[cohorts][lanes];
      this.values = new double[rows][lanes];
      this.survival = new double[lanes];
      Stream.of(alive).forEach(row -> Arrays.fill(row, 1));
    }

    void live(List<Step> steps, double[][] rates) {
      for (Step step : steps) {
        double[] living = alive[step.place];
        survive(step, rates);
        Kernels.multiply(living, survival, living);
        for (Entry entry : step.due) {
          Kernels.addScaled(entry.weights[step.year - entry.first], living, values[entry.row]);
        }
      }
    }

    /** Works out 1 − level·(1 − e^−m), which must not fall under 0. */
    private void survive(Step step, double[][] rates) {
      if (step.band == Cohort.CERTAIN) {
        Arrays.fill(survival, 1 - step.level);
        return;
      }
      Kernels.exp(0, -1, rates[step.band], survival);
      if (step.level != 1) {
        Kernels.affine(1 - step.level, step.level, survival, survival);
      }
      if (step.level > 1) {
        for (int path = 0; path < survival.length; path++) {
          survival[path] = Math.max(0, survival[path]);
        }
      }
    }
  }
}

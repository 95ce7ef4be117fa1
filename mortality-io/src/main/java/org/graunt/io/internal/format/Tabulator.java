package org.graunt.io.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.ledger.Warnings;
import org.graunt.io.internal.table.TableReader;
import org.jspecify.annotations.Nullable;

/** Gathers a table's single values, in any order, into schedules. */
public final class Tabulator {
  /** Marks a cell that no row has given. Real values are not negative. */
  private static final double ABSENT = -1;

  /** How far the repeats of an exposure may differ by rounding, relative to it. */
  private static final double REPEAT_TOLERANCE = 1e-4;

  /** What an array and its entry in a map cost, in numbers. */
  private static final int OVERHEAD = 12;

  private static final int MEASURES = Measure.values().length;

  private final Origin origin;
  private final Ledger ledger;
  private final Nesting nesting;
  private final List<Schedule> schedules = new ArrayList<>();
  private final Map<Population, Map<Sex, Strand>> strands = new LinkedHashMap<>();
  private final Set<String> causes = new LinkedHashSet<>();

  public Tabulator(Origin origin, Ledger ledger) {
    this(origin, ledger, Nesting.UNKNOWN);
  }

  public Tabulator(Origin origin, Ledger ledger, Nesting nesting) {
    this.nesting = nesting;
    this.origin = origin;
    this.ledger = ledger;
  }

  public Strand strand(Population population, Sex sex) {
    return strands
        .computeIfAbsent(population, key -> new LinkedHashMap<>())
        .computeIfAbsent(sex, key -> new Strand(population, sex));
  }

  /**
   * Enters all schedules in the ledger, with each death in one cause, and returns whether there are
   * any.
   */
  public boolean finish() {
    for (Map<Sex, Strand> sexes : strands.values()) {
      for (Strand strand : sexes.values()) {
        strand.finish();
      }
    }
    NestedCauses.takeApart(Conversions.apply(schedules, ledger.warnings()), nesting, ledger)
        .forEach(ledger::add);
    return !schedules.isEmpty();
  }

  /** The values of one sex of one population. */
  public final class Strand {
    private final Population population;
    private final Sex sex;
    private final List<AgeLabel> labels = new ArrayList<>();

    /** Each label's place among them, by its {@link AgeLabel#number}. */
    private final Map<Integer, Integer> positions = new HashMap<>();

    private final Map<Integer, Page> pages = new LinkedHashMap<>();

    /** The page of each measure on which the row before wrote, as the next one usually does. */
    private final @Nullable Page[] latest = new Page[MEASURES];

    private Strand(Population population, Sex sex) {
      this.population = population;
      this.sex = sex;
    }

    /** Enters a value from the reader's current row. Only an exposure may be given again. */
    public void put(
        Measure measure, int year, AgeLabel age, String cause, double value, TableReader row) {
      Page page = page(measure, year, row);
      int position = position(age);
      double[] cells = page.cells(cause, position);
      double before = cells[position];
      if (before == ABSENT || (measure == Measure.EXPOSURES && Double.isNaN(before))) {
        cells[position] = value;
        page.noteLine(position, row.line());
      } else if (measure != Measure.EXPOSURES) {
        throw repeated(
            row, page.key + ", age " + age + (cause.equals(Axes.ALL) ? "" : ", " + cause));
      } else if (Math.abs(value - before) > REPEAT_TOLERANCE * before) {
        throw row.error(
            "the exposure is "
                + value
                + ", but an earlier row gives "
                + before
                + " ("
                + page.key
                + ", age "
                + age
                + ").",
            "Give one exposure for an age and year, the same for every cause.");
      }
    }

    /** Enters a value for all causes, where not even an exposure has a reason to stand twice. */
    public void putOnce(Measure measure, int year, AgeLabel age, double value, TableReader row) {
      int position = position(age);
      if (page(measure, year, row).cells(Axes.ALL, position)[position] != ABSENT) {
        throw repeated(row, page(measure, year, row).key + ", age " + age);
      }
      put(measure, year, age, Axes.ALL, value, row);
    }

    private BadInputException repeated(TableReader row, String cell) {
      return row.error(
          "this row repeats an earlier one (" + cell + ").",
          "Delete one of the two, or add the column that tells them apart. If the table has one, give it its role with --columns or data.columns.");
    }

    private Page page(Measure measure, int year, TableReader row) {
      Page page = latest[measure.ordinal()];
      if (page != null && page.key.year() == year) {
        return page;
      }
      int id = year * MEASURES + measure.ordinal();
      page = pages.get(id);
      if (page == null) {
        page = new Page(new Schedule.Key(population, sex, year, measure), row.place());
        pages.put(id, page);
      }
      latest[measure.ordinal()] = page;
      return page;
    }

    private int position(AgeLabel age) {
      Integer known = positions.get(age.number());
      if (known != null) {
        return known;
      }
      positions.put(age.number(), labels.size());
      labels.add(age);
      return labels.size() - 1;
    }

    private void finish() {
      LowerBounds bounds = new LowerBounds();
      Map<Measure, Set<String>> present = new HashMap<>();
      if (nesting.expected()) {
        dropBlanks();
      }
      for (Page page : pages.values()) {
        openTheRest(page);
        page.findAges(labels);
        dropWiderAges(page);
        if (!page.ages.isEmpty()) {
          bounds.see(page.ages);
          present
              .computeIfAbsent(page.key.measure(), key -> new HashSet<>())
              .addAll(page.rows.keySet());
        }
      }
      for (Page page : pages.values()) {
        if (!page.ages.isEmpty()) {
          schedules.add(
              schedule(
                  page,
                  bounds.bands(page.ages),
                  present.getOrDefault(page.key.measure(), Set.of())));
        }
      }
      pages.clear();
    }

    /** Starts a band of "all other ages" after the last age for which its year has a value. */
    private void openTheRest(Page page) {
      int rest = positions.getOrDefault(AgeLabel.REST.number(), -1);
      if (!page.hasValue(rest)) {
        return;
      }
      int last =
          IntStream.range(0, labels.size())
              .filter(page::hasValue)
              .map(position -> labels.get(position).last())
              .filter(age -> age != Span.OPEN)
              .max()
              .orElse(-1);
      int open = last < 0 ? -1 : position(new AgeLabel(last + 1, Span.OPEN, false));
      if (open >= 0 && !page.hasValue(open)) {
        for (String cause : List.copyOf(page.rows.keySet())) {
          double[] cells = page.cells(cause, labels.size() - 1);
          cells[open] = cells[rest];
        }
        page.noteLine(open, page.lines[rest]);
      }
    }

    /** Leaves out the bands that are sums of others. Any other overlap is refused later. */
    private void dropWiderAges(Page page) {
      if (!NestedAges.overlap(page.ages)) {
        return;
      }
      List<double[]> rows =
          List.copyOf(page.rows.keySet()).stream()
              .map(cause -> page.cells(cause, labels.size() - 1))
              .toList();
      NestedAges ages =
          new NestedAges(
              page.ages, age -> rows.stream().mapToDouble(row -> row[position(age)]).toArray());
      if (nesting.expected() || ages.widerAreSums()) {
        page.ages.retainAll(ages.finest());
        for (AgeLabel age : ages.wider()) {
          if (page.hasValue(position(age))) {
            ledger
                .warnings()
                .add(
                    origin.name()
                        + ": age bands overlap, so the finest that hold each age once were read.");
            ledger.explain(
                origin.name(), "left out     the ages " + age + ", which overlap others");
          }
        }
      }
    }

    /** Publishers fill their grids with marks for the years and causes that they do not have. */
    private void dropBlanks() {
      Set<String> valued = new HashSet<>();
      pages
          .values()
          .forEach(
              page ->
                  page.rows.forEach(
                      (cause, cells) -> {
                        if (DoubleStream.of(cells).anyMatch(value -> value >= 0)) {
                          valued.add(cause);
                        }
                      }));
      pages.values().removeIf(page -> IntStream.range(0, labels.size()).noneMatch(page::hasValue));
      pages.values().forEach(page -> page.rows.keySet().retainAll(valued));
    }

    private Schedule schedule(Page page, List<AgeBand> bands, Set<String> present) {
      int[] order = new int[bands.size()];
      for (int band = 0; band < order.length; band++) {
        order[band] = position(page.ages.get(band));
        if (band > 0 && bands.get(band).first() <= bands.get(band - 1).last()) {
          throw overlap(
              page,
              bands.get(band - 1),
              bands.get(band),
              Math.max(page.lines[order[band - 1]], page.lines[order[band]]));
        }
      }
      Map<String, double[]> values = new LinkedHashMap<>();
      for (String cause : causes) {
        boolean statesTotal = !cause.equals(Axes.ALL) || page.rows.containsKey(cause);
        boolean listsCauses =
            cause.equals(Axes.ALL) || page.rows.size() > 1 || !page.rows.containsKey(Axes.ALL);
        if (present.contains(cause) && statesTotal && listsCauses) {
          values.put(cause, ordered(page, cause, order));
        }
      }
      return new Schedule(origin, page.place, page.key, bands, values, false);
    }

    private double[] ordered(Page page, String cause, int[] order) {
      double[] cells = page.cells(cause, labels.size() - 1);
      double[] values = new double[order.length + 1];
      boolean zero =
          (ledger.request().absentAsZero() || origin.listsAllDeaths()) && !cause.equals(Axes.ALL);
      int absent = 0;
      for (int band = 0; band < order.length; band++) {
        absent += cells[order[band]] == ABSENT ? 1 : 0;
        values[band] = cells[order[band]] != ABSENT ? cells[order[band]] : zero ? 0 : Double.NaN;
      }
      int unknown = positions.getOrDefault(AgeLabel.UNKNOWN.number(), -1);
      values[order.length] = unknown >= 0 && cells[unknown] > 0 ? cells[unknown] : 0;
      if (absent > 0 && !zero && !nesting.expected() && !cause.equals(Axes.ALL)) {
        ledger
            .warnings()
            .count(
                origin.name()
                    + " has no row for "
                    + Warnings.TALLY
                    + " combinations of year, age and cause. They count as missing; if nobody died in them, set data.absentRows to zero.",
                absent);
      }
      return values;
    }

    private BadInputException overlap(Page page, AgeBand younger, AgeBand older, long line) {
      String remedy =
          older.first() == younger.last() && !younger.isSingle()
              ? "Write a band with its last completed age, as in 60-64, or as [60,65)."
              : "Keep one set of bands.";
      return new BadInputException(
              "the ages " + younger + " and " + older + " overlap (" + page.key + ").", remedy)
          .at(page.place.substring(0, page.place.lastIndexOf(' ') + 1) + line);
    }
  }

  /** One measure in one year, with its ages in the order in which the strand met them. */
  private final class Page {
    final Schedule.Key key;
    final String place;
    final Map<String, double[]> rows = new HashMap<>();
    final List<AgeLabel> ages = new ArrayList<>();

    /** The first line that has each age, or 0. */
    long[] lines = {};

    Page(Schedule.Key key, String place) {
      this.key = key;
      this.place = place;
    }

    double[] cells(String cause, int position) {
      double[] cells = rows.get(cause);
      if (cells != null && position < cells.length) {
        return cells;
      }
      int before = cells == null ? 0 : cells.length;
      int length = Math.max(position + 8, 2 * before);
      ledger.reserve(length - before + OVERHEAD, origin.name());
      double[] longer = cells == null ? new double[length] : Arrays.copyOf(cells, length);
      Arrays.fill(longer, before, length, ABSENT);
      rows.put(cause, longer);
      causes.add(cause);
      return longer;
    }

    boolean hasValue(int position) {
      return position >= 0
          && rows.values().stream()
              .anyMatch(cells -> position < cells.length && cells[position] >= 0);
    }

    void noteLine(int position, long line) {
      if (position >= lines.length) {
        lines = Arrays.copyOf(lines, 2 * position + 8);
      }
      if (lines[position] == 0) {
        lines[position] = line;
      }
    }

    void findAges(List<AgeLabel> labels) {
      for (int position = 0; position < lines.length; position++) {
        if (lines[position] > 0 && labels.get(position).first() >= 0) {
          ages.add(labels.get(position));
        }
      }
      ages.sort(Comparator.comparingInt(AgeLabel::first));
    }
  }
}

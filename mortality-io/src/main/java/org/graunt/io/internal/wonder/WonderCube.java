package org.graunt.io.internal.wonder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.ledger.Warnings;
import org.graunt.io.internal.text.Labels;

/** Completes a WONDER export, whose small counts are suppressed or absent, and enters it. */
final class WonderCube {
  private final WonderExport export;
  private final Origin origin;
  private final Ledger ledger;
  private final WonderAxis causes;
  private final WonderAxis populations;
  private final WonderAxis sexes;
  private final WonderAxis years;
  private final WonderAxis ages;
  private final WonderCauses list;
  private final HiddenCounts deaths;
  private final Map<Integer, Boolean> partial = new HashMap<>();

  /** The cells of one cause. The next two arrays have that many. */
  private final int slice;

  private final double[] people;

  /** The deaths in a total over causes whose own causes have no row anywhere. */
  private final double[] unlisted;

  WonderCube(WonderExport export, Origin origin, Ledger ledger) {
    this.export = export;
    this.origin = origin;
    this.ledger = ledger;
    causes = new WonderAxis(export, WonderExport.Role.CAUSE);
    populations = new WonderAxis(export, WonderExport.Role.POPULATION);
    sexes = new WonderAxis(export, WonderExport.Role.SEX);
    years = new WonderAxis(export, WonderExport.Role.YEAR);
    ages = new WonderAxis(export, WonderExport.Role.AGE);
    ledger.reserve(
        (causes.size() + 2L) * populations.size() * sexes.size() * years.size() * ages.size(),
        origin.name());
    list = new WonderCauses(causes);
    deaths =
        new HiddenCounts(
            causes.size(), populations.size(), sexes.size(), years.size(), ages.size());
    slice = populations.size() * sexes.size() * years.size() * ages.size();
    people = new double[slice];
    unlisted = new double[slice];
    Arrays.fill(people, Double.NaN);
  }

  void enter() {
    if (export.details.isEmpty()) {
      return;
    }
    hideAbsent(placeRows());
    deaths.impute();
    agreeWithTotals();
    Map<String, Integer> kept = takeApartNestedCauses();
    export
        .query
        .causeFilter()
        .ifPresent(
            filter ->
                warn(
                    "the query is limited to some causes, starting "
                        + Labels.quote(filter)
                        + ", so 'all' is not all deaths."));
    WonderAges bands = new WonderAges(export, ages);
    Population place = export.query.place(populations.labels(0).keySet());
    List<Population> named =
        IntStream.range(0, populations.size())
            .mapToObj(
                position ->
                    populations.exists()
                        ? Population.UNNAMED
                            .within(populations.labels(position))
                            .limitedTo(place.name())
                        : place)
            .toList();
    if (populations.exists() && !place.name().equals("USA")) {
      warn("the query is limited to " + Labels.printable(place.name()) + ".");
    }
    for (int block = 0; block < slice / ages.size(); block++) {
      enterBlock(block, kept, bands, named);
    }
  }

  private void warn(String message) {
    ledger.warnings().add(origin.name() + ": " + message);
  }

  private void count(String message, double amount) {
    ledger.warnings().count(origin.name() + ": " + Warnings.TALLY + " " + message, amount);
  }

  private int[] cells(WonderExport.Row row) {
    int[] cells = {0};
    for (WonderAxis axis : List.of(causes, populations, sexes, years, ages)) {
      int[] covered = axis.covered(row);
      int[] wider = new int[cells.length * covered.length];
      for (int i = 0; i < wider.length; i++) {
        wider[i] = cells[i / covered.length] * axis.size() + covered[i % covered.length];
      }
      cells = wider;
    }
    return cells;
  }

  /** Returns which cells have a row. */
  private boolean[] placeRows() {
    boolean[] present = new boolean[deaths.counts.length];
    int suppressed = 0;
    for (WonderExport.Row row : export.details) {
      int cell = cells(row)[0];
      if (present[cell]) {
        throw new BadInputException(
                "this row repeats an earlier one.",
                "Delete one of the two, or put back the column that tells them apart.")
            .at(export.table.place(row.line()));
      }
      present[cell] = true;
      deaths.counts[cell] = row.deaths();
      people[cell % slice] = Double.isNaN(row.people()) ? people[cell % slice] : row.people();
      if (row.deaths() == WonderExport.SUPPRESSED) {
        deaths.hide(cell, 1);
        suppressed++;
      }
    }
    count("suppressed counts were imputed within 1 to 9.", suppressed);
    return present;
  }

  /**
   * An absent row is zero if suppressed rows are shown, and is not zero if zeros are. The older
   * databases suppress nothing, which a count from 1 to 9 in that year or a later one gives away.
   */
  private void hideAbsent(boolean[] present) {
    int lastOpenYear =
        export.details.stream()
            .filter(row -> row.deaths() > 0 && row.deaths() <= HiddenCounts.MOST)
            .mapToInt(row -> year(years.covered(row)[0]))
            .max()
            .orElse(0);
    boolean showsSuppressed =
        export.query.showsSuppressed()
            || export.details.stream().anyMatch(row -> row.deaths() == WonderExport.SUPPRESSED);
    int least =
        export.query.showsZeros() || export.details.stream().anyMatch(row -> row.deaths() == 0)
            ? 1
            : 0;
    int[] calendar = IntStream.range(0, years.size()).map(this::year).toArray();
    int hidden = 0;
    for (int cell = 0; cell < present.length && !showsSuppressed; cell++) {
      if (!present[cell] && calendar[cell / ages.size() % years.size()] > lastOpenYear) {
        deaths.hide(cell, least);
        hidden++;
      }
    }
    count("counts have no row, and were imputed within " + least + " to 9.", hidden);
  }

  private int year(int position) {
    if (years.exists()) {
      return Objects.requireNonNull(export.years.get(years.label(position)));
    }
    return ledger
        .request()
        .year()
        .or(export.query::year)
        .orElseThrow(
            () ->
                export.table.error(
                    "this WONDER export is not grouped by year.",
                    "Export it again with the year under \"Group Results By\", or give it one year with --year or data.year."));
  }

  /**
   * WONDER's totals are nested, so once the finer ones agree, a coarser one moves only the rest.
   */
  private void agreeWithTotals() {
    List<WonderExport.Row> totals = new ArrayList<>(export.totals);
    totals.sort(
        Comparator.comparingLong(
            row ->
                IntStream.of(row.levels()).filter(level -> level == WonderExport.SUMMED).count()));
    double unplaced = 0;
    for (WonderExport.Row total :
        list.parentsFromTheTop().isEmpty() ? totals : List.<WonderExport.Row>of()) {
      int[] cells = cells(total);
      if (total.deaths() == WonderExport.SUPPRESSED) {
        deaths.cap(cells, HiddenCounts.MOST);
      } else if (total.deaths() >= 0 && cells.length > 0) {
        boolean allCauses =
            causes.isSummed(total)
                || (causes.exists()
                    && cells.length % causes.size() == 0
                    && causes.covered(total).length > 1);
        double placed =
            allCauses
                ? IntStream.of(cells)
                    .filter(cell -> cell < slice)
                    .mapToDouble(cell -> unlisted[cell])
                    .sum()
                : 0;
        double gap = deaths.agree(cells, total.deaths() - placed);
        if (gap > 0 && causes.isSummed(total) && cells.length == causes.size()) {
          unlisted[cells[0]] = gap;
        } else {
          unplaced = Math.max(unplaced, Math.abs(gap));
        }
      }
    }
    count(
        "deaths, at most, lie between the file's totals and the sum of its rows. The rows were kept.",
        Math.rint(unplaced));
  }

  /** Takes from each cause the deaths of those inside it, and returns the causes that keep some. */
  private Map<String, Integer> takeApartNestedCauses() {
    Set<Integer> emptied = new HashSet<>();
    for (int parent : list.parentsFromTheTop()) {
      int[] children = list.children(parent);
      double left = 0;
      for (int cell = 0; cell < slice; cell++) {
        int offset = cell;
        int[] inside = IntStream.of(children).map(child -> child * slice + offset).toArray();
        double whole = deaths.counts[parent * slice + cell];
        if (list.isSum(parent)) {
          deaths.agree(inside, whole);
        } else {
          deaths.cap(inside, whole);
        }
        double rest = whole - IntStream.of(inside).mapToDouble(child -> deaths.counts[child]).sum();
        deaths.counts[parent * slice + cell] = rest < 1e-6 * (1 + Math.log1p(whole)) ? 0 : rest;
        left += deaths.counts[parent * slice + cell];
      }
      if (left == 0) {
        emptied.add(parent);
      }
    }
    count(
        "causes contain others of the list. Each death was counted once, under its narrowest cause.",
        list.parentsFromTheTop().size());
    Map<String, Integer> kept = new LinkedHashMap<>();
    for (int cause = 0; cause < causes.size(); cause++) {
      if (!emptied.contains(cause) && kept.put(ledger.define(list.own(cause)), cause) != null) {
        throw export.table.error(
            "two causes are both called " + Labels.quote(list.own(cause).name()) + ".",
            "Export the file again.");
      }
    }
    return kept;
  }

  /** Enters the ages and causes of one population, sex and year. */
  private void enterBlock(
      int block, Map<String, Integer> kept, WonderAges bands, List<Population> named) {
    int year = block % years.size();
    int sex = block / years.size() % sexes.size();
    Population population = named.get(block / years.size() / sexes.size());
    Sex group =
        sexes.exists()
            ? Objects.requireNonNull(export.sexes.get(sexes.label(sex)))
            : ledger.request().sex().or(export.query::sex).orElse(Sex.TOTAL);
    int start = block * ages.size();
    Map<String, double[]> counts = new LinkedHashMap<>();
    kept.forEach(
        (name, cause) -> counts.put(name, bands.arrange(deaths.counts, cause * slice + start, 0)));
    if (Arrays.stream(unlisted, start, start + ages.size()).sum() > 0) {
      counts.put(Cause.OTHER, bands.arrange(unlisted, start, 0));
    }
    Schedule schedule =
        new Schedule(
            origin,
            origin.name(),
            new Schedule.Key(population, group, year(year), Measure.DEATHS),
            bands.bands(),
            counts,
            false);
    ledger.add(schedule);
    if ((years.exists() && years.label(year).contains("partial"))
        || partial.computeIfAbsent(schedule.year(), export.query::isPartial)) {
      ledger.markPartial(origin, schedule.year());
      warn(schedule.year() + " is a partial year, so its deaths were given no exposure.");
    } else if (Arrays.stream(people, start, start + ages.size()).anyMatch(count -> count >= 0)) {
      ledger.add(
          schedule
              .as(Measure.EXPOSURES)
              .with(Map.of(Axes.ALL, bands.arrange(people, start, Double.NaN))));
    }
  }
}

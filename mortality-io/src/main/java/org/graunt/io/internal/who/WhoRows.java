package org.graunt.io.internal.who;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.ledger.Warnings;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** Streams WHO's deaths or populations, and keeps only sums by country, sex, year and group. */
final class WhoRows {
  private static final int UNKNOWN_SEX = 9;

  private final TableReader rows;
  private final Ledger ledger;
  private final Origin origin;
  private final Measure measure;
  private final Fields fields;
  private final WhoCauses causes;
  private final int country;
  private final int admin;
  private final int subdivision;
  private final int year;
  private final int sex;
  private final int format;
  private final int list;
  private final int cause;
  private final int total;
  private final int[] slots;
  private final Map<Integer, Optional<Population>> wanted = new HashMap<>();
  private final Map<Long, Sums> sums = new LinkedHashMap<>();
  private final Map<String, Double> leftOut = new LinkedHashMap<>();

  /** The sums of one country, sex and year. */
  private static final class Sums {
    final Schedule.Key key;
    final String place;
    final Map<String, double[]> groups = new LinkedHashMap<>();
    final BitSet codes = new BitSet();

    /** The slots at which a band starts in every row. */
    int starts = -1;

    Sums(Schedule.Key key, String place) {
      this.key = key;
      this.place = place;
    }
  }

  WhoRows(TableReader rows, String file, Ledger ledger) {
    this.rows = rows;
    this.ledger = ledger;
    origin =
        new Origin(
            file,
            "WHO",
            "WHO's file pop, or HMD's Exposures file for the years that pop lacks",
            true);
    measure = rows.find("deaths1") >= 0 ? Measure.DEATHS : Measure.EXPOSURES;
    fields = new Fields(rows, ledger, file);
    causes = new WhoCauses(ledger, file);
    String prefix = measure == Measure.DEATHS ? "Deaths" : "Pop";
    country = rows.require("Country");
    admin = rows.require("Admin1");
    subdivision = rows.require("SubDiv");
    year = rows.require("Year");
    sex = rows.require("Sex");
    format = rows.require("Frmat");
    list = measure == Measure.DEATHS ? rows.require("List") : -1;
    cause = measure == Measure.DEATHS ? rows.require("Cause") : -1;
    total = rows.require(prefix + 1);
    slots =
        IntStream.range(0, WhoAges.SLOTS).map(slot -> rows.require(prefix + (slot + 2))).toArray();
  }

  private void explain() {
    Map.of(country, "population", year, "year", sex, "sex", cause, "cause").entrySet().stream()
        .filter(role -> role.getKey() >= 0)
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            role ->
                ledger.explainColumn(
                    origin.name(),
                    rows.header().name(role.getKey()),
                    role.getValue(),
                    "WHO's layout"));
    ledger.explainColumn(
        origin.name(),
        rows.header().name(slots[0]),
        measure.toString(),
        "so are the next 24 columns, in the age bands that 'Frmat' gives");
    if (cause >= 0) {
      ledger.explain(origin.name(), "total        the rows of the cause AAA, 1000 or CH00");
    }
  }

  void enterAll() {
    explain();
    while (rows.next()) {
      Optional<Population> population =
          wanted.computeIfAbsent(rows.whole(country), this::population);
      if (population.isPresent()) {
        enterRow(population.get());
      }
    }
    leftOut.forEach(
        (why, deaths) ->
            ledger
                .warnings()
                .count(
                    origin.name() + ": " + Warnings.TALLY + " deaths " + why + " were left out.",
                    deaths));
    if (sums.isEmpty() && !leftOut.isEmpty()) {
      throw new BadInputException(
              "the file has only deaths " + Labels.some(leftOut.keySet()) + ".",
              "Graunt needs national deaths by sex and age: choose another country.")
          .at(origin.name());
    }
    for (Iterator<Sums> each = sums.values().iterator(); each.hasNext(); each.remove()) {
      Sums sum = each.next();
      if (sum.groups.isEmpty()) {
        throw new BadInputException(
                "no row of " + sum.key + " is a cause that Graunt can place, or the total.",
                "Keep the rows of all causes, as WHO publishes them.")
            .at(sum.place);
      }
      sum.groups.replaceAll(
          (group, values) -> notNegative(WhoAges.byBand(values, sum.starts), sum));
      ledger.add(
          new Schedule(origin, sum.place, sum.key, WhoAges.bands(sum.starts), sum.groups, true));
    }
  }

  /** The parts of a nested cause may exceed it, where a file is inconsistent or has lost rows. */
  private double[] notNegative(double[] values, Sums sum) {
    for (int age = 0; age < values.length; age++) {
      if (values[age] < -0.5) {
        ledger
            .warnings()
            .count(
                origin.name()
                    + ": narrower causes have "
                    + Warnings.TALLY
                    + " deaths more than the causes around them ("
                    + sum.key.population()
                    + "). The narrower were kept.",
                -values[age]);
      }
      values[age] = Math.max(0, values[age]);
    }
    return values;
  }

  private Optional<Population> population(int code) {
    Population population = ledger.country(Integer.toString(code));
    if (measure == Measure.EXPOSURES || ledger.request().names(population)) {
      return Optional.of(population);
    }
    ledger.passOver(population);
    return Optional.empty();
  }

  private void enterRow(Population population) {
    WhoCauses.Target target =
        cause < 0 ? new WhoCauses.Target(0, Map.of(Axes.ALL, 1.0)) : causes.of(rows, list, cause);
    int ageFormat = rows.whole(format);
    if (ageFormat < 0 || ageFormat > WhoAges.NO_AGES) {
      throw rows.badCell(format, "is not one of WHO's age formats", "They are 00 to 09.");
    }
    boolean national = rows.isMissing(admin) && rows.isMissing(subdivision);
    String fault =
        !national
            ? "from parts of countries"
            : rows.whole(sex) == UNKNOWN_SEX
                ? "of unknown sex"
                : ageFormat == WhoAges.NO_AGES ? "from years without ages" : "";
    if (fault.isEmpty()) {
      add(population, target, WhoAges.starts(ageFormat));
    } else if (measure == Measure.DEATHS
        && !target.shares().containsKey(Axes.ALL)
        && !target.shares().isEmpty()) {
      leftOut.merge(
          fault,
          rows.count(total) * target.shares().values().stream().mapToDouble(share -> share).sum(),
          Double::sum);
    }
  }

  private void add(Population population, WhoCauses.Target target, int starts) {
    Schedule.Key key = new Schedule.Key(population, fields.sex(sex), fields.year(year), measure);
    long id = (rows.whole(country) * 10_000L + key.year()) * 10 + key.sex().ordinal();
    Sums sum = sums.computeIfAbsent(id, absent -> new Sums(key, rows.place()));
    if (sum.codes.get(target.id())) {
      throw rows.error(
          "this row repeats an earlier one ("
              + key
              + (cause < 0 ? "" : ", " + rows.raw(cause))
              + ").",
          "Delete one of the two.");
    }
    sum.codes.set(target.id());
    if (!target.shares().isEmpty()) {
      sum.starts &= starts;
      double[] values = values(starts);
      target
          .shares()
          .forEach(
              (group, share) -> {
                double[] row = sum.groups.computeIfAbsent(group, absent -> newRow());
                for (int slot = 0; slot < row.length; slot++) {
                  row[slot] += share * values[slot];
                }
              });
    }
  }

  private double[] newRow() {
    ledger.reserve(WhoAges.SLOTS, origin.name());
    return new double[WhoAges.SLOTS];
  }

  /** Reads a row's ages. Deaths that its total has and its ages lack are of unknown age. */
  private double[] values(int starts) {
    double[] values = new double[WhoAges.SLOTS];
    double sum = 0;
    for (int slot = 0; slot < values.length; slot++) {
      double value = measure == Measure.DEATHS ? rows.count(slots[slot]) : rows.amount(slots[slot]);
      boolean used = WhoAges.startsBand(starts, slot);
      if (!used && slot != WhoAges.UNKNOWN && value > 0) {
        throw rows.badCell(
            slots[slot],
            "lies outside the age format " + rows.raw(format),
            "Correct the format or the cell, or download the file again.");
      }
      values[slot] = used || value > 0 ? value : 0;
      sum += values[slot] > 0 ? values[slot] : 0;
    }
    if (sum == rows.count(total)) {
      // The total leaves nothing for the empty cells.
      for (int slot = 0; slot < values.length; slot++) {
        values[slot] = Double.isNaN(values[slot]) ? 0 : values[slot];
      }
    }
    if (measure == Measure.DEATHS
        && rows.count(total) > sum
        && DoubleStream.of(values).noneMatch(Double::isNaN)) {
      values[WhoAges.UNKNOWN] += rows.count(total) - sum;
    }
    return values;
  }
}

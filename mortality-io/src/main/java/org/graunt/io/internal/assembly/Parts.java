package org.graunt.io.internal.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.ledger.Warnings;

/** Joins what several files say about one measure of one stratum in one year. */
final class Parts {
  /** Two publishers' roundings of one exposure differ by less than this, relative to it. */
  private static final double SAME_EXPOSURE = 1e-3;

  private static final double SAME_COUNT = 1e-5;
  private static final double MOST_SUPPRESSED = 9;
  private static final double FAR_APART = 1.25;

  /** From this age, two sound estimates of a population may be far apart. */
  private static final int OLD_AGE = 85;

  private Parts() {}

  /**
   * Joins files that each have some of the causes or ages. A cell may be in two only if they agree.
   */
  static Schedule join(List<Schedule> parts, Warnings warnings) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Map<String, List<Schedule>> byCause = new LinkedHashMap<>();
    boolean allStateTotals = parts.stream().allMatch(part -> part.values().containsKey(Axes.ALL));
    for (Schedule part : parts) {
      part.values().keySet().stream()
          .filter(cause -> allStateTotals || !cause.equals(Axes.ALL))
          .forEach(cause -> byCause.computeIfAbsent(cause, key -> new ArrayList<>()).add(part));
    }
    List<AgeBand> bands = Bands.shared(parts);
    boolean absentIsZero = parts.stream().allMatch(part -> part.origin().listsAllDeaths());
    Map<String, double[]> values = new LinkedHashMap<>();
    byCause.forEach(
        (cause, holders) -> {
          double[] row = Bands.regroup(concatenate(cause, holders, warnings), bands).total();
          for (int band = 0; band < bands.size() && absentIsZero; band++) {
            AgeBand age = bands.get(band);
            row[band] =
                holders.stream()
                        .flatMap(holder -> holder.ages().stream())
                        .anyMatch(own -> Bands.overlap(own, age))
                    ? row[band]
                    : 0;
          }
          values.put(cause, row);
        });
    return parts.get(0).with(bands, values);
  }

  /** A missing cell gives way to another file's value. */
  private static Schedule concatenate(String cause, List<Schedule> holders, Warnings warnings) {
    NavigableMap<AgeBand, Double> cells = new TreeMap<>();
    Map<AgeBand, Schedule> sources = new TreeMap<>();
    double unknown = 0;
    for (Schedule part :
        holders.stream().sorted(Comparator.comparingInt(one -> -one.ages().size())).toList()) {
      double[] row = Objects.requireNonNull(part.values().get(cause));
      boolean repeats = false;
      for (int band = 0; band < part.ages().size(); band++) {
        AgeBand age = part.ages().get(band);
        List<AgeBand> taken =
            cells.keySet().stream().filter(own -> Bands.overlap(own, age)).toList();
        if (!Double.isNaN(row[band]) && taken.isEmpty()) {
          sources.put(age, part);
          cells.put(age, row[band]);
        } else if (!Double.isNaN(row[band])) {
          Schedule earlier = Objects.requireNonNull(sources.get(taken.get(0)));
          double known = sumOver(age, cells);
          if (!agree(known, row[band], earlier, part)) {
            throw disagreement(earlier, known, part, band, cause);
          }
          repeats = true;
          warnings.year(
              earlier.origin().name()
                  + " and "
                  + part.origin().name()
                  + " have the same "
                  + part.measure()
                  + " in "
                  + Warnings.TALLY
                  + ", which were counted once.",
              part.year());
        }
      }
      unknown =
          repeats ? Math.max(unknown, row[part.ages().size()]) : unknown + row[part.ages().size()];
    }
    return single(holders.get(0), cells, unknown);
  }

  /** Returns the sum of the cells that make up a band, or NaN if they do not. */
  private static double sumOver(AgeBand whole, Map<AgeBand, Double> cells) {
    double sum = 0;
    long unfilled = 1L + whole.last() - whole.first();
    for (Map.Entry<AgeBand, Double> cell : cells.entrySet()) {
      if (cell.getKey().first() >= whole.first() && cell.getKey().last() <= whole.last()) {
        sum += cell.getValue();
        unfilled -= 1L + cell.getKey().last() - cell.getKey().first();
      }
    }
    return unfilled == 0 ? sum : Double.NaN;
  }

  /** A count that two exports both suppress is imputed a little differently in each. */
  private static boolean agree(double known, double again, Schedule earlier, Schedule later) {
    boolean imputed =
        earlier.origin().listsAllDeaths()
            && later.origin().listsAllDeaths()
            && later.measure() == Measure.DEATHS
            && Math.max(known, again) <= MOST_SUPPRESSED
            && (known != Math.rint(known) || again != Math.rint(again));
    return imputed || Math.abs(known - again) <= SAME_COUNT * known;
  }

  private static BadInputException disagreement(
      Schedule earlier, double known, Schedule later, int band, String cause) {
    String cell =
        later.key()
            + ", age "
            + later.ages().get(band)
            + (cause.equals(Axes.ALL) ? "" : ", " + cause);
    return new BadInputException(
            "these "
                + later.measure()
                + " ("
                + cell
                + ") are also in "
                + earlier.place()
                + (Double.isNaN(known)
                    ? ", in other age bands."
                    : ", which has "
                        + known
                        + " and not "
                        + Objects.requireNonNull(later.values().get(cause))[band]
                        + "."),
            "Leave one of the two out, or give each file a column that tells them apart, such as sex or population.")
        .at(later.place());
  }

  /** Files whose exposures are far apart are likely to be about different people. */
  private static void compare(Schedule preferred, Schedule other, Warnings warnings) {
    List<AgeBand> bands = Bands.shared(List.of(preferred, other));
    double[] one = Bands.regroup(preferred, bands).total();
    double[] two = Bands.regroup(other, bands).total();
    if (IntStream.range(0, bands.size())
        .anyMatch(
            age ->
                bands.get(age).first() < OLD_AGE
                    && Math.max(one[age], two[age]) > FAR_APART * Math.min(one[age], two[age]))) {
      warnings.year(
          "The exposures of "
              + preferred.origin().name()
              + " and "
              + other.origin().name()
              + " are far apart, by over a quarter at some age, in "
              + Warnings.TALLY
              + ". Check that both are about the same population.",
          preferred.year());
    }
  }

  /**
   * Joins exposures. Files of the same rank must agree, and one of a lower rank only fills the ages
   * that the others lack.
   */
  static Schedule exposures(
      List<Schedule> parts, ToDoubleFunction<Origin> rank, Warnings warnings) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Schedule> ranked =
        parts.stream()
            .sorted(Comparator.comparingDouble(part -> -rank.applyAsDouble(part.origin())))
            .toList();
    Schedule best = ranked.get(0);
    NavigableMap<AgeBand, Double> cells = new TreeMap<>();
    for (Schedule part : ranked) {
      boolean rival = rank.applyAsDouble(part.origin()) == rank.applyAsDouble(best.origin());
      double[] row = part.total();
      for (int band = 0; band < part.ages().size(); band++) {
        AgeBand age = part.ages().get(band);
        Double known = cells.get(age);
        if (rival && known != null && Math.abs(known - row[band]) > SAME_EXPOSURE * known) {
          throw new BadInputException(
                  "the exposure is "
                      + row[band]
                      + " ("
                      + part.key()
                      + ", age "
                      + age
                      + "), but "
                      + best.place()
                      + " gives "
                      + known
                      + ".",
                  "Leave one of the two files out.")
              .at(part.place());
        }
        if (!Double.isNaN(row[band])
            && cells.keySet().stream().noneMatch(taken -> Bands.overlap(taken, age))) {
          cells.put(age, row[band]);
        }
      }
      if (!rival) {
        compare(best, part, warnings);
        warnings.add(
            "The exposures of "
                + best.origin().name()
                + " were preferred to those of "
                + part.origin().name()
                + ".");
      }
    }
    return single(best, cells, best.total()[best.ages().size()]);
  }

  private static Schedule single(
      Schedule model, NavigableMap<AgeBand, Double> cells, double unknown) {
    double[] row =
        DoubleStream.concat(
                cells.values().stream().mapToDouble(Double::doubleValue), DoubleStream.of(unknown))
            .toArray();
    return model.with(List.copyOf(cells.keySet()), Map.of(Axes.ALL, row));
  }
}

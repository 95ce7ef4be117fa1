package org.graunt.io.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Request;
import org.graunt.io.internal.ledger.Schedule;
import org.graunt.io.internal.ledger.Warnings;
import org.graunt.io.internal.text.Labels;

/** Lays a stratum's series out on one set of causes, ages and years. */
final class Tabulation {
  private final Stratum stratum;
  private final Series series;
  private final Ledger ledger;
  private final Request request;
  private final Warnings warnings;
  private final Origin origin;
  private final Span years;
  private final List<Schedule> all = new ArrayList<>();

  Tabulation(Stratum stratum, Series series, Ledger ledger) {
    this.stratum = stratum;
    this.series = series;
    this.ledger = ledger;
    this.request = ledger.request();
    this.warnings = ledger.warnings();
    this.origin = series.deaths().firstEntry().getValue().origin();
    this.years = new Span(series.deaths().firstKey(), series.deaths().lastKey());
    series
        .deaths()
        .forEach(
            (year, deaths) -> {
              all.add(deaths);
              Optional.ofNullable(series.exposures().get(year)).ifPresent(all::add);
            });
  }

  Observations observations(List<String> causes) {
    StrayYears.check(series.deaths(), warnings);
    List<AgeBand> bands = bands();
    ledger.reserve((causes.size() + 1L) * bands.size() * (years.size() + 4), origin.name());
    double[][][] deaths = new double[years.size()][][];
    double[][] exposures = new double[years.size()][];
    for (int t = 0; t < years.size(); t++) {
      deaths[t] = deaths(years.first() + t, causes, bands);
      exposures[t] = exposures(years.first() + t, deaths[t], bands);
    }
    return Observations.of(
        stratum,
        axes(causes, bands),
        years,
        (cause, age, year) -> deaths[year - years.first()][cause][age],
        (age, year) -> exposures[year - years.first()][age]);
  }

  private Axes axes(List<String> causes, List<AgeBand> bands) {
    try {
      return new Axes(causes, bands);
    } catch (BadInputException e) {
      throw e.at(origin.name() + " (" + stratum + ")");
    }
  }

  /** Returns the shared bands that lie among the ages of the deaths and of the request. */
  private List<AgeBand> bands() {
    List<AgeBand> ofDeaths = Bands.shared(series.deaths().values());
    Span covered = new Span(ofDeaths.get(0).first(), ofDeaths.get(ofDeaths.size() - 1).last());
    List<AgeBand> bands = new ArrayList<>();
    for (AgeBand band : Bands.shared(all)) {
      if (covered.contains(band) && request.ages().contains(band)) {
        bands.add(band);
      } else if (band.first() <= covered.last()
          && covered.first() <= band.last()
          && request.ages().contains(band)) {
        warnings.add(
            origin.name()
                + ": the deaths cover only a part of the exposures' band "
                + band
                + ", which was left out.");
      }
    }
    if (bands.isEmpty()) {
      throw new BadInputException(
              "no age band of " + stratum + " lies wholly inside " + request.ages() + ".",
              "The data have the ages "
                  + Labels.some(Bands.shared(all))
                  + ", up to "
                  + ofDeaths.get(ofDeaths.size() - 1)
                  + ": choose whole bands among them.")
          .under("ages");
    }
    reportMerged(bands);
    return bands;
  }

  private void reportMerged(List<AgeBand> bands) {
    SortedSet<AgeBand> given = new TreeSet<>();
    series.deaths().values().forEach(deaths -> given.addAll(deaths.ages()));
    List<AgeBand> merged =
        bands.stream()
            .filter(
                band ->
                    !band.isSingle()
                        && given.stream()
                            .anyMatch(own -> own.compareTo(band) != 0 && Bands.overlap(own, band)))
            .toList();
    if (!merged.isEmpty()) {
      warnings.add(
          origin.name()
              + ": finer ages were merged into "
              + Labels.some(merged)
              + ", the finest bands that all files and years share.");
    }
  }

  private double[][] deaths(int year, List<String> causes, List<AgeBand> bands) {
    Schedule given = series.deaths().get(year);
    Map<String, double[]> values = given == null ? Map.of() : Bands.regroup(given, bands).values();
    if (given == null) {
      warnings.year(
          origin.name()
              + " has no deaths for "
              + stratum.population()
              + " in "
              + Warnings.TALLY
              + ". Those years are missing.",
          year);
    }
    double[][] deaths = new double[causes.size()][];
    for (int cause = 0; cause < deaths.length; cause++) {
      double[] row = values.get(causes.get(cause));
      deaths[cause] =
          row != null
              ? row
              : given == null
                  ? Bands.missing(bands.size())
                  : absent(causes.get(cause), given, bands);
    }
    return deaths;
  }

  /**
   * A year without a remainder has none, and a source of all deaths has none of a cause it omits.
   */
  private double[] absent(String cause, Schedule year, List<AgeBand> bands) {
    if (year.origin().listsAllDeaths()
        && !year.grouped()
        && !cause.equals(Cause.OTHER)
        && !ledger.lists(year.origin(), cause)) {
      warnings.count(
          year.origin().name()
              + " lacks causes that another file has, so "
              + Warnings.TALLY
              + " series by age count as zero. If the files list causes differently, group them with data.causes.",
          1);
    }
    if (year.origin().listsAllDeaths() || cause.equals(Cause.OTHER)) {
      return DoubleStream.of(Bands.regroup(year, bands).total()).map(total -> 0 * total).toArray();
    }
    warnings.year(
        year.origin().name()
            + " lacks the cause "
            + Labels.quote(cause)
            + " in "
            + Warnings.TALLY
            + ", where it is missing.",
        year.year());
    return Bands.missing(bands.size());
  }

  private double[] exposures(int year, double[][] deaths, List<AgeBand> bands) {
    Schedule given = series.exposures().get(year);
    Schedule died = series.deaths().get(year);
    if (given == null || died == null || ledger.isPartial(died)) {
      return Bands.missing(bands.size());
    }
    double[] exposures = Bands.regroup(given, bands).total().clone();
    for (int age = 0; age < bands.size(); age++) {
      for (int cause = 0; cause < deaths.length && exposures[age] == 0; cause++) {
        if (deaths[cause][age] > 0) {
          exposures[age] = Double.NaN;
          warnings.count(
              given.origin().name()
                  + ": "
                  + Warnings.TALLY
                  + " exposures are 0 where people died. They count as missing.",
              1);
        }
      }
    }
    return exposures;
  }
}

package org.graunt.io.internal.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.text.Labels;

/** The names by which people call the columns of a tidy table, as keys, the likeliest first. */
public final class Synonyms {
  public static final List<String> YEAR =
      List.of(
          "year",
          "calendaryear",
          "yr",
          "period",
          "time",
          "timeperiod",
          "annee",
          "jahr",
          "ano",
          "anno",
          "ar",
          "jaar",
          "vuosi");
  public static final List<String> AGE =
      List.of(
          "age",
          "agegroup",
          "ageband",
          "ages",
          "agegroups",
          "agegrp",
          "ageclass",
          "agerange",
          "agestart",
          "alter",
          "altersgruppe",
          "edad",
          "alder",
          "leeftijd",
          "x");
  public static final List<String> SEX =
      List.of("sex", "gender", "sexe", "geschlecht", "sexo", "kon", "geslacht");
  public static final List<String> CAUSE =
      List.of(
          "cause",
          "causeofdeath",
          "causes",
          "causename",
          "causegroup",
          "cod",
          "underlyingcause",
          "icd10",
          "icd",
          "causecode",
          "causeofdeathicd10",
          "icdcode",
          "icd10code",
          "icd9",
          "icd9code",
          "icd8",
          "icd7",
          "todesursache",
          "ursache",
          "causa");
  public static final List<String> COUNTRY =
      List.of("country", "countryname", "popname", "location", "geo", "pays", "land");
  public static final List<String> POPULATION = List.of("population", "pop");
  public static final List<String> DEATHS =
      List.of(
          "deaths",
          "death",
          "dx",
          "dxt",
          "numberofdeaths",
          "deathcount",
          "deathcounts",
          "ndeaths",
          "ndths",
          "doda",
          "deces",
          "todesfalle",
          "defunciones",
          "d");
  public static final List<String> EXPOSURE =
      List.of(
          "exposure",
          "exposures",
          "ex",
          "ext",
          "personyears",
          "centralexposure",
          "exposuretorisk",
          "etr",
          "expo",
          "exposition",
          "pyears",
          "py",
          "nx",
          "e");
  public static final List<String> RATE =
      List.of("mx", "mxt", "rate", "rates", "deathrate", "deathrates", "mortalityrate", "nmx");
  public static final List<String> PROBABILITY = List.of("qx", "nqx", "q");
  public static final List<String> MEASURE =
      List.of("measure", "variable", "indicator", "series", "type");
  public static final List<String> VALUE =
      List.of("value", "val", "obsvalue", "count", "number", "n");

  /** Columns that divide a population, even where a file has one level of them only. */
  public static final Set<String> DIMENSIONS =
      Set.of(
          "education",
          "race",
          "ethnicity",
          "region",
          "state",
          "province",
          "county",
          "smoker",
          "occupation",
          "income",
          "deprivation");

  /** Columns of numbers that count nothing. */
  public static final Set<String> LABELS =
      Set.of(
          "", "id", "index", "row", "unnamed0", "x", "cohort", "ageend", "width", "openinterval");

  private static final Set<String> TOTALS =
      Set.of(
          "all",
          "total",
          "allcause",
          "allcauses",
          "allcausesofdeath",
          "totaldeaths",
          "alldeaths",
          "toutescauses");

  private static final Pattern ALL_CAUSES =
      Pattern.compile(
          "(total|deaths(from)?)?allcauses?(ofdeaths?|combined|total|mortality|deaths|allages)?|arvy|(grand|sub)?total(mortality|causes|ofdeaths)?|sum"
              + "|insgesamt|alle(todes)?ursachen|toutescauses(confondues)?|ensemble|todaslascausas|tuttelecause|totale|totaal|totalt|ialt|ogolem|celkem");

  private Synonyms() {}

  public static boolean meansAll(String label) {
    return TOTALS.contains(Labels.key(label));
  }

  /**
   * Returns whether a cause's label says, in more words than {@link #meansAll} takes, that it is
   * all causes.
   */
  public static boolean describesAllCauses(Cause cause) {
    String key = Labels.key(cause.name());
    boolean limited =
        cause.rest() || key.matches(".*(other|rest|remain|except|without|excl(?!udings00t98)).*");
    return !limited
        && (cause.codes().isEmpty()
            ? ALL_CAUSES.matcher(key).matches()
            : cause.codes().isEverything());
  }

  /** Returns the measure that a column's name, or a cell, stands for. */
  public static Optional<Measure> measure(String word) {
    String key = Labels.key(word);
    if (EXPOSURE.contains(key) || POPULATION.contains(key)) {
      return Optional.of(Measure.EXPOSURES);
    }
    return Optional.ofNullable(
        DEATHS.contains(key) ? Measure.DEATHS : RATE.contains(key) ? Measure.RATES : null);
  }

  /** Returns the one measure that a title, or the name of a sheet or file, speaks of. */
  public static Optional<Measure> measureIn(String title) {
    if (title.matches("(?is).*(probabilit|deathprobs).*")) {
      return Optional.of(Measure.PROBABILITIES);
    }
    String words = title.toLowerCase(Locale.ROOT).replaceAll("death[ _]?rate", "rate");
    List<Measure> named =
        Stream.of(words.split("\\P{L}+"))
            .filter(word -> word.length() > 1)
            .flatMap(word -> measure(word).stream())
            .distinct()
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }
}

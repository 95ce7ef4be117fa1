package org.graunt.io.internal.eurostat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.format.Nesting;
import org.graunt.io.internal.ledger.Countries;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Measure;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.text.Labels;
import org.graunt.io.internal.tidy.Reading;
import org.graunt.io.internal.tidy.Slot;

/** Eurostat's downloads, with a row for each value or with a column for each year. */
public final class EurostatFormat implements Format {
  private static final Pattern PACKED = Pattern.compile("(?i).*,.*\\\\time(_period)?");
  private static final Pattern DEATHS = Pattern.compile("(?i)magec|hlth_cd_a(ro|nr)|deaths");
  private static final Pattern PEOPLE = Pattern.compile("(?i)pjan|d2jan");
  private static final Pattern RATES = Pattern.compile("(?i)hlth_cd_acdr");
  private static final String RESIDENTS = "(?i)TOT_RESID|all deaths of residents in or outside.*";
  private static final Set<String> NO_DIMENSIONS =
      Set.of(
          "dataflow",
          "structure",
          "structureid",
          "structurename",
          "lastupdate",
          "freq",
          "unit",
          "");

  @Override
  public boolean recognises(Header header) {
    return isPacked(header)
        || (header.has("geo", "age")
            && header.find("unit", "dataflow") >= 0
            && (header.has("time_period", "obs_value")
                || (header.has("time") && header.find("value", "values") >= 0)))
        || header.has("age", "unit", "geo\\time_period");
  }

  private static boolean isPacked(Header header) {
    return header.size() > 1 && PACKED.matcher(header.name(0)).matches();
  }

  /** In TSV the first cell holds all dimensions, and a value is followed by its flags. */
  private static Layout unpacked(Layout table) {
    List<String> written = table.header().names();
    List<String> names =
        Stream.concat(
                Stream.of(written.get(0).replaceFirst("\\\\.*", "").split(",")),
                written.stream().skip(1))
            .toList();
    return table.rewritten(
        names,
        row ->
            Stream.concat(
                    Stream.of(row[0].split(",", -1)),
                    Stream.of(row).skip(1).map(EurostatFormat::withoutFlags))
                .toArray(String[]::new));
  }

  private static String withoutFlags(String cell) {
    int end = cell.length();
    while (end > 0
        && (Character.isLetter(cell.charAt(end - 1)) || " @".indexOf(cell.charAt(end - 1)) >= 0)) {
      end--;
    }
    return end > 0 && cell.startsWith(" ", end) ? cell.substring(0, end) : cell;
  }

  /** A download with both codes and labels writes them as {@code AT:Austria}. */
  private static String code(String label) {
    return label.replaceFirst("^([A-Z0-9_-]+):.+", "$1");
  }

  @Override
  public void enter(Layout written, Ledger ledger) {
    Layout table = isPacked(written.header()) ? unpacked(written) : written;
    Header header = table.header();
    Reading reading =
        new Reading(table, ledger, "Eurostat")
            .role(Role.YEAR, "time_period", "time")
            .role(Role.SEX, "sex")
            .role(Role.AGE, "age")
            .role(Role.CAUSE, "icd10")
            .role(Role.POPULATION, "geo", "geo\\time_period")
            .populations(EurostatFormat::population)
            .causes(EurostatCauses::of)
            .nesting(Nesting.BY_CODES)
            .companion("Eurostat's populations on 1 January (demo_pjan), or HMD's Exposures file");
    Measure measure = measure(table, reading);
    Stream.of(
            header.find("sex"),
            header.find("age"),
            header.find("icd10"),
            header.find("geo"),
            header.find("unit"),
            header.find("freq"),
            header.find("resid"))
        .forEach(column -> reading.relabel(column, EurostatFormat::code));
    reading
        .relabel(reading.column(Role.YEAR), year -> code(year).replaceFirst("-01-01$", ""))
        .keep(header.find("sex"), sex -> !Fields.isUnknownSex(sex))
        .keep(header.find("freq"), frequency -> frequency.matches("(?i)A|annual"))
        .keep(
            header.find("unit"),
            unit ->
                unit.matches(
                    measure == Measure.RATES ? "(?i)RT|rate" : "(?i)NR|number|PER|persons?"))
        .ratesPer(measure == Measure.RATES ? 100_000 : 1);
    int value = header.find("obs_value", "value", "values");
    for (int column : reading.undecided()) {
      String key = header.keys().get(column);
      if (column == value || (value < 0 && key.matches("\\d{4}"))) {
        Slot slot = Slot.of(column, measure);
        reading.numbers(
            value < 0 ? slot.inYear(Integer.parseInt(key)) : slot, "the data set holds " + measure);
      } else if ((value < 0 || column < value)
          && !NO_DIMENSIONS.contains(key)
          && isCode(header, column)) {
        divide(reading, column, key, ledger);
      }
    }
    reading.enter();
  }

  /** With STRUCTURE in front, each column of codes is followed by one of labels. */
  private static boolean isCode(Header header, int column) {
    return !header.has("structure_name") || header.name(column).matches("[a-z0-9_]+");
  }

  /** Of the ways to count a country's deaths, that of its residents fits its population. */
  private static void divide(Reading reading, int column, String key, Ledger ledger) {
    Set<String> levels = reading.levels(column);
    boolean selected =
        ledger.request().levels().keySet().stream().map(Labels::key).anyMatch(key::equals);
    if (!selected && levels.stream().anyMatch(level -> code(level).matches(RESIDENTS))) {
      reading.keep(column, level -> level.matches(RESIDENTS));
    } else if (selected || levels.size() > 1) {
      reading.role(Role.DIMENSION, column);
    }
  }

  private static Measure measure(Layout table, Reading reading) {
    int flow = table.header().find("dataflow", "structure_id");
    String name =
        flow >= 0
            ? String.join(" ", reading.levels(flow))
            : table.sheet().caption() + " " + table.title();
    if (PEOPLE.matcher(name).find()) {
      return Measure.JANUARY_POPULATIONS;
    }
    if (RATES.matcher(name).find()) {
      return Measure.RATES;
    }
    if (DEATHS.matcher(name).find()
        || (table.header().has("icd10") && !name.matches("(?is).*hlth_.*"))) {
      return Measure.DEATHS;
    }
    throw table.error(
        "nothing shows that this file of Eurostat's counts a year's deaths or people by age.",
        "Download demo_magec, demo_pjan or hlth_cd_aro, and keep that code in the file's name.");
  }

  /** Gives a country HMD's code too, by which other files know it. */
  private static Population population(String geo) {
    return new Population(geo, Countries.ofEurostat(geo).orElse(geo), Map.of());
  }
}

package org.graunt.io.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.spi.DataReader;
import org.graunt.io.internal.assembly.Assembly;
import org.graunt.io.internal.assembly.CauseShares;
import org.graunt.io.internal.cause.Grouping;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Request;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.DecimalMark;
import org.graunt.io.internal.table.Dialect;

/** The keys under {@code data} in a study, and the experience that they describe. */
public final class DataKeys {
  /** What a combination of year, age and cause means when a table has no row for it. */
  public enum AbsentRows {
    MISSING,
    ZERO
  }

  private static final OptionType<String> TEXT = new OptionType.Text();
  private static final OptionType<Path> FILE = new OptionType.InputFile();

  public static final Option<List<Path>> FILES =
      Option.of("files", "The files to read. Formats are recognised by content.", FILE.list())
          .required();
  public static final Option<Map<String, List<String>>> COLUMNS =
      Option.of(
          "columns",
          "For each role, the column that has it. Other columns are ignored. The roles are year, age, sex, cause, population, dimension, deaths, exposure, rate, probability, measure and value.",
          new OptionType.MapOf<>(TEXT.list()));
  public static final Option<Integer> RATES_PER =
      Option.whole(
          "ratesPer",
          "The person-years to which the rates in your own tables refer, such as 100000. Omitted: what the column's name says, or else 1.",
          1,
          1_000_000);
  public static final Option<List<String>> POPULATIONS =
      Option.of("populations", "The populations to keep, by name or code.", TEXT.list());
  public static final Option<Map<String, List<String>>> SELECT =
      Option.of(
          "select",
          "For each extra dimension of the files, such as education, the levels to keep.",
          new OptionType.MapOf<>(TEXT.list()));
  public static final Option<Boolean> POOL =
      Option.flag("pool", "Sums the selected populations into one.").byDefault(false);
  public static final Option<List<Sex>> SEXES =
      Option.of(
          "sexes",
          "The sexes to keep. Omitted: female and male, or the total where they are lacking.",
          new OptionType.Choice<>(Sex.class).list());
  public static final Option<Span> AGES =
      Option.range("ages", "Keeps the age bands that lie wholly inside this range.");
  public static final Option<Span> YEARS = Option.range("years", "The years to keep.");
  public static final Option<List<Span>> EXCLUDE_YEARS =
      Option.of(
          "excludeYears",
          "Years, or ranges of years, that get no weight in the fit.",
          new OptionType.Range().list());
  public static final Option<Grouping> CAUSES =
      Option.of(
          "causes",
          "Groups of cause names, codes or ICD-10 ranges, with the rest as 'other'. Or one of "
              + String.join(", ", Grouping.BUILT_IN)
              + "; 'all' to sum the causes; 'source' to keep even WHO's codes.",
          new OptionType.Either<>(
              TEXT.map(Grouping::named), new OptionType.MapOf<>(TEXT.list()).map(Grouping::of)));
  public static final Option<Path> CAUSE_MAP =
      Option.of(
          "causeMap",
          "In place of 'causes', a table with the columns cause and group, and perhaps share.",
          FILE);
  public static final Option<Map<String, Map<String, Double>>> SPLITS =
      Option.of(
          "splits",
          "For each cause that the groups would cut in two, the share that goes to each group.",
          new OptionType.MapOf<>(new OptionType.MapOf<>(new OptionType.Decimal(0, 1))));
  public static final Option<List<Path>> CAUSE_SHARES =
      Option.of(
          "causeShares",
          "Files of deaths by cause, whose shares split the all-cause deaths of 'files'.",
          FILE.list());
  public static final Option<Integer> YEAR =
      Option.whole("year", "The year of files that have no column for it.", 1, 2999);
  public static final Option<Sex> SEX =
      Option.choice("sex", "The sex of files that have no column for it.", Sex.class);
  public static final Option<AbsentRows> ABSENT_ROWS =
      Option.choice(
              "absentRows",
              "What it means when a tidy table has no row for a cause at some age and year.",
              AbsentRows.class)
          .byDefault(AbsentRows.MISSING);
  public static final Option<Charset> ENCODING =
      Option.of(
          "encoding",
          "The encoding of files without a byte-order mark, such as windows-1251. Omitted: UTF-8, or else Windows-1252.",
          TEXT.map(DataKeys::charset));
  public static final Option<DecimalMark> DECIMAL_MARK =
      Option.choice(
          "decimalMark",
          "The decimal mark, for files in which a number such as 1,234 is ambiguous.",
          DecimalMark.class);

  public static final List<Option<?>> OPTIONS =
      List.of(
          FILES,
          COLUMNS,
          RATES_PER,
          POPULATIONS,
          SELECT,
          POOL,
          SEXES,
          AGES,
          YEARS,
          EXCLUDE_YEARS,
          CAUSES,
          CAUSE_MAP,
          SPLITS,
          CAUSE_SHARES,
          YEAR,
          SEX,
          ABSENT_ROWS,
          ENCODING,
          DECIMAL_MARK);

  private DataKeys() {}

  /** Reads data for a forecast, which needs exposures. The built-in readers are always at hand. */
  public static Experience load(Options options, List<DataReader> readers) {
    return read(options, readers, Assembly::withExposures);
  }

  /** Reads deaths with whatever exposures the files have. */
  public static Experience loadCounts(Options options, List<DataReader> readers) {
    return read(options, readers, Assembly::counts);
  }

  /** Reads the files, and leaves them as they are. */
  public static Ledger ledger(Options options, List<DataReader> readers) {
    return Loader.load(options.get(FILES), request(options, grouping(options)), readers);
  }

  /** Selects from data that are in memory already. */
  public static Experience select(Experience data, Options options) {
    List<Sex> sexes = data.strata().stream().map(stratum -> stratum.stratum().sex()).toList();
    Ledger ledger = new Ledger(request(options.with(SEXES, sexes), grouping(options)));
    ledger.add(data, new Origin("the data", "experience", "exposures", false));
    Set<Integer> excluded =
        data.strata().stream()
            .flatMap(stratum -> stratum.excludedYears().stream())
            .collect(Collectors.toSet());
    Experience selected = Assembly.counts(ledger).excludeYears(excluded);
    if (data.strata().stream().allMatch(Observations::hasCounts)) {
      return selected;
    }
    if (options.get(POOL)) {
      throw new BadInputException(
          "the data hold rates alone, which cannot be added over populations.",
          "Read them with a file of exposures.");
    }
    return selected.map(Observations::withoutCounts);
  }

  private static Experience read(
      Options options, List<DataReader> readers, Function<Ledger, Experience> assemble) {
    Optional<List<Path>> shares = options.find(CAUSE_SHARES);
    Experience data =
        shares.isEmpty()
            ? assemble.apply(ledger(options, readers))
            : CauseShares.apply(
                assemble.apply(
                    Loader.load(
                        options.get(FILES), request(options, Optional.of(Grouping.ALL)), readers)),
                shares(shares.get(), options, readers));
    List<Span> excluded = options.find(EXCLUDE_YEARS).orElse(List.of());
    return excluded.isEmpty()
        ? data
        : data.map(
            stratum ->
                stratum.excludeYears(
                    stratum.years().stream()
                        .filter(year -> excluded.stream().anyMatch(span -> span.contains(year)))
                        .boxed()
                        .toList()));
  }

  /**
   * The shares may be another population's, so the selection applies to them only where it must.
   */
  private static Experience shares(List<Path> files, Options options, List<DataReader> readers) {
    Request main = request(options, grouping(options));
    Request all = main.forShares(false);
    Experience shares = Assembly.counts(Loader.load(files, all, readers));
    boolean selects = !main.populations().isEmpty() || !main.levels().isEmpty() || main.pool();
    return shares.populations().size() > 1 && selects
        ? Assembly.counts(Loader.load(files, main.forShares(true), readers))
        : shares;
  }

  private static Request request(Options options, Optional<Grouping> grouping) {
    return new Request(
        options.find(POPULATIONS).orElse(List.of()),
        options.find(SELECT).orElse(Map.of()),
        options.find(SEXES).orElse(List.of()),
        options.find(AGES).orElse(Span.from(0)),
        options.find(YEARS).orElse(Span.from(0)),
        grouping,
        options.get(POOL),
        options.find(YEAR),
        options.find(SEX),
        options.get(ABSENT_ROWS) == AbsentRows.ZERO,
        new Dialect(options.find(ENCODING), options.find(DECIMAL_MARK)),
        columns(options),
        options.find(RATES_PER));
  }

  private static Map<Role, List<String>> columns(Options options) {
    Map<Role, List<String>> columns = new EnumMap<>(Role.class);
    options
        .find(COLUMNS)
        .orElse(Map.of())
        .forEach((role, names) -> columns.put(Role.named(role), names));
    return columns;
  }

  private static Optional<Grouping> grouping(Options options) {
    if (options.find(CAUSES).isPresent() && options.find(CAUSE_MAP).isPresent()) {
      throw new BadInputException(
          "both data.causes and data.causeMap are given.", "Keep one of them.");
    }
    Optional<Grouping> grouping =
        options.find(CAUSES).or(() -> options.find(CAUSE_MAP).map(Grouping::read));
    return options
        .find(SPLITS)
        .map(splits -> grouping.orElse(Grouping.SOURCE).splitting(splits))
        .or(() -> grouping);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "unknown encoding '" + name + "'.",
          "Give a name such as utf-8, windows-1250, windows-1251, gbk or shift_jis.");
    }
  }
}

package org.graunt.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.Options;
import org.graunt.api.spi.DataReader;
import org.graunt.api.table.Table;
import org.graunt.io.internal.DataKeys;
import org.graunt.io.internal.TidyTable;
import org.graunt.io.internal.table.DecimalMark;

/**
 * Reads files that belong together: tidy or wide tables, and downloads from HMD, HCD, WHO, CDC
 * WONDER and other statistical offices. Formats are recognised by content. Each method that selects
 * returns a new object.
 *
 * <pre>{@code
 * Experience usa = MortalityFiles.read(deaths, exposures);
 * Experience insured = MortalityFiles.of(wonder, exposures)
 *     .select("education", "Bachelor's degree", "Master's degree")
 *     .pooled()
 *     .causes(CauseGroups.named("ulcinaite-6"))
 *     .load();
 * }</pre>
 *
 * <p>Input that cannot be used is refused with a {@link BadInputException}. What was imputed,
 * merged or left out is in {@link Experience#warnings}.
 */
public final class MortalityFiles {
  private final Options options;
  private final List<DataReader> readers;

  private MortalityFiles(Options options, List<DataReader> readers) {
    this.options = options;
    this.readers = readers;
  }

  /** Reads all that the files hold. */
  public static Experience read(Path... files) {
    return of(files).load();
  }

  /** Names files, to select from before they are read. */
  public static MortalityFiles of(Path... files) {
    return new MortalityFiles(Options.NONE.with(DataKeys.FILES, List.of(files)), List.of());
  }

  /** Returns experience as the tidy table that these readers take, for {@link CsvTables}. */
  public static Table<?> tidy(Experience data) {
    return TidyTable.of(data);
  }

  /** Sums the populations of experience into one, in the years and bands that they share. */
  public static Experience pool(Experience data) {
    return DataKeys.select(data, Options.NONE.with(DataKeys.POOL, true));
  }

  /**
   * Names the columns that have a role, such as {@code year}, {@code age}, {@code deaths} or {@code
   * exposure}. In a table with such columns, those that no call names are ignored.
   */
  public MortalityFiles column(String role, String... names) {
    Map<String, List<String>> all =
        new LinkedHashMap<>(options.find(DataKeys.COLUMNS).orElse(Map.of()));
    all.put(role, List.of(names));
    return with(DataKeys.COLUMNS, all);
  }

  /** Gives the person-years to which the rates in your own tables refer, such as 100,000. */
  public MortalityFiles ratesPer(int personYears) {
    return with(DataKeys.RATES_PER, personYears);
  }

  /** Keeps some populations, by name or code. */
  public MortalityFiles populations(String... names) {
    return with(DataKeys.POPULATIONS, List.of(names));
  }

  /** Keeps some levels of an extra dimension, such as education or race. */
  public MortalityFiles select(String dimension, String... levels) {
    Map<String, List<String>> all =
        new LinkedHashMap<>(options.find(DataKeys.SELECT).orElse(Map.of()));
    all.put(dimension, List.of(levels));
    return with(DataKeys.SELECT, all);
  }

  /** Sums the selected populations into one, called {@code pooled}. */
  public MortalityFiles pooled() {
    return with(DataKeys.POOL, true);
  }

  /** Keeps some sexes. A total that the files lack is the sum of female and male. */
  public MortalityFiles sexes(Sex... sexes) {
    return with(DataKeys.SEXES, List.of(sexes));
  }

  /**
   * Keeps the bands wholly inside {@code first} to {@code last}, which may be {@link Span#OPEN}.
   */
  public MortalityFiles ages(int first, int last) {
    return with(DataKeys.AGES, new Span(first, last));
  }

  /**
   * Keeps some years. Unlike {@link Experience#years}, it spares them other years' coarser bands.
   */
  public MortalityFiles years(int first, int last) {
    return with(DataKeys.YEARS, new Span(first, last));
  }

  /** Groups the causes, with all that the files say of their ICD-10 codes. */
  public MortalityFiles causes(CauseGroups groups) {
    return with(DataKeys.CAUSES, groups.grouping());
  }

  /** Splits the deaths from all causes in the proportions of other files. */
  public MortalityFiles causeShares(Path... files) {
    return with(DataKeys.CAUSE_SHARES, List.of(files));
  }

  /** Gives the year of files that have no column for it. */
  public MortalityFiles assumingYear(int year) {
    return with(DataKeys.YEAR, year);
  }

  /** Gives the sex of files that have no column for it. */
  public MortalityFiles assumingSex(Sex sex) {
    return with(DataKeys.SEX, sex);
  }

  /** Takes a row that a tidy table lacks to mean no deaths, and not a missing count. */
  public MortalityFiles absentRowsAsZero() {
    return with(DataKeys.ABSENT_ROWS, DataKeys.AbsentRows.ZERO);
  }

  /** Gives the encoding of files without a byte-order mark. */
  public MortalityFiles encoding(Charset encoding) {
    return with(DataKeys.ENCODING, encoding);
  }

  /** Says whether a number such as {@code 1,234} has a decimal comma, where files leave it open. */
  public MortalityFiles decimalComma(boolean comma) {
    return with(DataKeys.DECIMAL_MARK, comma ? DecimalMark.COMMA : DecimalMark.POINT);
  }

  /** Adds a reader, which is asked about each file before the built-in ones. */
  public MortalityFiles reader(DataReader reader) {
    return new MortalityFiles(options, Stream.concat(readers.stream(), Stream.of(reader)).toList());
  }

  /** Reads the years and ages that have exposures, and refuses files that have none. */
  public Experience load() {
    return DataKeys.load(options, readers);
  }

  /** Reads all the deaths, with NaN for the exposures that the files lack. */
  public Experience loadCounts() {
    return DataKeys.loadCounts(options, readers);
  }

  private <T> MortalityFiles with(Option<T> option, T value) {
    return new MortalityFiles(options.with(option, value), readers);
  }
}

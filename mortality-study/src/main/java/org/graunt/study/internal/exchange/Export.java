package org.graunt.study.internal.exchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.Rates;
import org.graunt.api.table.Table;
import org.graunt.core.Outlook;
import org.graunt.core.Projection;
import org.graunt.core.Simulations;
import org.graunt.io.ActuarialTable;
import org.graunt.io.Workbooks;
import org.graunt.study.internal.results.Output;

/** The formats in which a study's results can also be written. */
public enum Export {
  /** Every table, as the sheets of {@code results.xlsx}. */
  XLSX,
  /**
   * The projected q of each population, sex and scenario, as {@code q-USA-female-baseline.xml}, and
   * any improvements as {@code improvement-USA-female-baseline.xml}.
   */
  XTBML;

  private static final int LONGEST_NAME = 100;

  /** Returns the files of this format. */
  public List<Output> outputs(Projection projection) {
    return this == XLSX
        ? List.of(Output.of("results.xlsx", out -> Workbooks.write(sheets(projection), out)))
        : tables(projection);
  }

  /** Simulated paths would fill dozens of sheets, so they stay in their CSV file. */
  private static List<Table<?>> sheets(Projection projection) {
    return projection.findings().tables().stream()
        .filter(table -> table.rowType().getEnclosingClass() != Simulations.class)
        .toList();
  }

  private static List<Output> tables(Projection projection) {
    List<Output> outputs = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    Scales scales = new Scales(projection);
    for (Outlook outlook : projection.outlooks()) {
      List<Rates> projected =
          IntStream.rangeClosed(outlook.observedYears().last() + 1, outlook.years().last())
              .mapToObj(outlook::rates)
              .toList();
      ActuarialTable table =
          ActuarialTable.of(outlook.stratum() + ", " + outlook.scenario(), projected);
      ActuarialTable written = projection.pipeline().closure().isPresent() ? table.closed() : table;
      outputs.add(Output.of(fileName("q", table.name(), taken), written::write));
      scales
          .of(outlook)
          .ifPresent(
              scale ->
                  outputs.add(
                      Output.of(fileName("improvement", scale.name(), taken), scale::write)));
    }
    return outputs;
  }

  /** Keeps only what every file system allows, and numbers the names that then coincide. */
  private static String fileName(String prefix, String title, Set<String> taken) {
    String plain = title.replaceAll("[^A-Za-z0-9]+", "-");
    String stem = prefix + "-" + plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
    String name = stem;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "-" + copy;
    }
    return name + ".xml";
  }
}

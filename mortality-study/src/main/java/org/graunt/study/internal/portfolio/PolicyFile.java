package org.graunt.study.internal.portfolio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.graunt.api.BadInputException;
import org.graunt.api.product.Cover;
import org.graunt.core.basis.Basis;
import org.graunt.core.valuation.Policy;
import org.graunt.core.valuation.Portfolio;
import org.graunt.io.internal.table.Dialect;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.study.internal.cells.DateOrder;
import org.graunt.study.internal.cells.Faults;
import org.graunt.study.internal.cells.MissingSetting;
import org.graunt.study.internal.cells.Tables;
import org.graunt.study.internal.cells.TotalRow;

/** Reads a table of policies. Only product, sex, amount and an age or a birth need a column. */
final class PolicyFile {
  /**
   * What the study says about the file.
   *
   * @param year the valuation's, at whose start a birth gives an age
   * @param by the columns that become each policy's labels
   * @param products those of plugins, by their names in the file
   */
  record Settings(
      OptionalInt year,
      Optional<DateOrder> order,
      List<String> by,
      Map<String, Supplier<Cover>> products,
      List<Basis> bases) {
    static final Settings PLAIN =
        new Settings(OptionalInt.empty(), Optional.empty(), List.of(), Map.of(), List.of());

    boolean hasBases() {
      return !bases.isEmpty();
    }

    boolean hasSelectTable() {
      return bases.stream()
          .flatMap(basis -> basis.sexes().stream().flatMap(sex -> basis.table(sex).stream()))
          .anyMatch(table -> table.selectPeriod() > 0);
    }
  }

  /** A total may be rounded, or be of rounded amounts. */
  private static final double ROUNDING = 1e-4;

  private final List<Policy> policies = new ArrayList<>();
  private final Consumer<String> warnings;

  /** Where the rows began that a subtotal would sum. */
  private int sinceLastTotal;

  private PolicyFile(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  static Portfolio read(Path file, Settings settings, Consumer<String> warnings) {
    List<Layout> tables =
        Tables.in(
            file,
            Dialect.DETECT,
            header -> header.find(PolicyRows.PRODUCT) >= 0 && header.find(PolicyRows.AMOUNT) >= 0);
    tables.stream()
        .skip(1)
        .forEach(it -> warnings.accept(it.sheet().name() + " has policies too, and was left out."));
    PolicyFile book = new PolicyFile(warnings);
    book.read(tables.get(0), file.toString(), settings);
    if (book.policies.isEmpty()) {
      throw new BadInputException("there is no policy.", "Give a row for each, below the header.")
          .at(file.toString());
    }
    return Portfolio.of(book.policies);
  }

  private void read(Layout table, String file, Settings settings) {
    try (TableReader rows = table.open()) {
      PolicyRows reader = new PolicyRows(table, rows, settings);
      Faults faults = new Faults();
      while (faults.next(rows)) {
        try {
          if (!isTotal(reader, rows)) {
            policies.add(reader.read().readFrom(file, rows.line()));
          }
        } catch (BadInputException e) {
          faults.add(e, rows);
        } catch (MissingSetting e) {
          throw e.at(rows);
        }
      }
      faults.report();
      rows.warnings().forEach(warnings);
      reader.warnings(file).forEach(warnings);
    }
  }

  /**
   * A row of totals either says what it is and describes no life, or has the right sum and says
   * what it is or nothing at all.
   */
  private boolean isTotal(PolicyRows reader, TableReader rows) {
    boolean bare = reader.isBare();
    boolean lifeless = bare || reader.lacksLife();
    boolean labelled = lifeless ? TotalRow.isLabelled(rows) : reader.isCalledTotal();
    if (!labelled && !bare) {
      return false;
    }
    double stated = reader.amount();
    boolean agrees = sums(stated, 0) || sums(stated, sinceLastTotal);
    if (agrees || (labelled && lifeless)) {
      sinceLastTotal = policies.size();
      warnings.accept(
          rows.place()
              + ": this row of totals was left out."
              + (agrees || Double.isNaN(stated)
                  ? ""
                  : " Its amount is not the sum of the policies above it, so check that none is missing."));
      return true;
    }
    if (labelled) {
      warnings.accept(
          rows.place()
              + ": this row is called a total, and its amount is not the sum of those above it. It was valued as a policy.");
    }
    return false;
  }

  private boolean sums(double stated, int first) {
    List<Policy> above = policies.subList(first, policies.size());
    return DoubleStream.of(
            above.stream().mapToDouble(Policy::amount).sum(),
            above.stream().mapToDouble(policy -> policy.amount() * policy.count()).sum())
        .anyMatch(sum -> Math.abs(sum - stated) <= ROUNDING * stated);
  }
}

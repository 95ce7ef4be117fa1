package org.graunt.study.internal.portfolio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graunt.api.plugin.Options;
import org.graunt.api.product.Cover;
import org.graunt.api.table.Findings;
import org.graunt.core.Analysis;
import org.graunt.core.Projection;
import org.graunt.core.valuation.Valuation;
import org.graunt.study.internal.bases.Bases;
import org.graunt.study.internal.plugin.Catalogue;
import org.graunt.study.internal.plugin.OptionParser;
import org.jspecify.annotations.Nullable;

/**
 * A study's bases and its portfolio, of which either may be absent. The policies are read when the
 * study runs, because their ages may depend on its first projected year.
 */
public final class Book implements Analysis {
  private final Bases bases;
  private final Optional<Options> portfolio;
  private final Map<String, Supplier<Cover>> products;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Valuation valuation;
  private OptionalInt yearOfReading = OptionalInt.empty();

  Book(Options portfolio) {
    this(Bases.NONE, Optional.of(portfolio), Map.of());
  }

  private Book(Bases bases, Optional<Options> portfolio, Map<String, Supplier<Cover>> products) {
    this.bases = bases;
    this.portfolio = portfolio;
    this.products = products;
  }

  /**
   * Gives a study's bases and the installed products to the portfolio among its analyses. Bases
   * without a portfolio become an analysis of their own.
   */
  public static List<Analysis> join(
      List<Analysis> analyses, Optional<Bases> bases, Catalogue catalogue) {
    Map<String, Supplier<Cover>> products = new LinkedHashMap<>();
    for (String name : catalogue.names(Cover.KIND)) {
      products.put(name, () -> catalogue.create(Cover.KIND, name, "the product " + name));
    }
    List<Analysis> joined = new ArrayList<>(analyses);
    joined.replaceAll(
        it ->
            it instanceof Book book
                ? new Book(bases.orElse(Bases.NONE), book.portfolio, products)
                : it);
    if (bases.isPresent() && joined.stream().noneMatch(Book.class::isInstance)) {
      joined.add(new Book(bases.get(), Optional.empty(), products));
    }
    return joined;
  }

  @Override
  public void check(Projection observed) {
    bases.check(observed);
    if (portfolio.isPresent()) {
      valuation(Optional.of(observed)).check(observed);
    }
  }

  @Override
  public Findings analyse(Projection projection) {
    return run(
        Optional.of(projection), projection.pipeline().level(), it -> it.analyse(projection));
  }

  /** Runs a study that has no data. */
  public Findings alone(double level, long seed) {
    return run(Optional.empty(), level, it -> it.analyse(seed));
  }

  private Findings run(
      Optional<Projection> projection, double level, Function<Valuation, Findings> value) {
    Bases.Settled settled = bases.settle(projection, level);
    return portfolio.isEmpty()
        ? settled.findings()
        : settled
            .findings()
            .and(value.apply(valuation(projection).bases(settled.bases())))
            .warn(warnings);
  }

  private synchronized Valuation valuation(Optional<Projection> projection) {
    Options options = portfolio.orElseThrow();
    OptionalInt year =
        options
            .find(PortfolioKeys.YEAR)
            .map(OptionalInt::of)
            .orElseGet(
                () ->
                    projection.stream()
                        .flatMap(it -> it.experience().strata().stream())
                        .mapToInt(data -> data.years().last() + 1)
                        .max());
    if (valuation == null || !year.equals(yearOfReading)) {
      warnings.clear();
      valuation =
          OptionParser.under(
              "portfolio",
              () -> PortfolioKeys.read(options, year, bases.given(), products, warnings::add));
      yearOfReading = year;
    }
    return valuation;
  }
}

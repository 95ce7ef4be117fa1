package org.graunt.study.internal.portfolio;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.product.Cover;
import org.graunt.core.basis.Basis;
import org.graunt.core.basis.Fractions;
import org.graunt.core.valuation.Interest;
import org.graunt.core.valuation.Valuation;
import org.graunt.study.internal.lives.LivesKeys;

/** The options of the study key {@code portfolio}, and the valuation that they describe. */
final class PortfolioKeys {
  private static final Option<Path> FILE =
      Option.of(
              "file",
              "The policies, with at least the columns product, sex, amount, and age or birth.",
              new OptionType.InputFile())
          .required();
  private static final Option<Interest> INTEREST =
      Option.of(
          "interest",
          "A flat yearly rate of interest: 0.015 is 1.5%.",
          new OptionType.Decimal(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
              .map(Interest::flat));
  private static final Option<Path> CURVE =
      Option.of(
          "curve",
          "A yield curve in place of interest: a table of maturity and spot rate.",
          new OptionType.InputFile());
  static final Option<Integer> YEAR =
      Option.whole(
          "year",
          "Values are at 1 January of this year. Omitted: the first projected year.",
          1,
          2999);
  private static final Option<Fractions> FRACTIONS =
      Option.choice("fractions", "How lives survive within a year of age.", Fractions.class)
          .byDefault(Fractions.UNIFORM);
  private static final Option<List<String>> BY =
      Option.of(
          "by",
          "Further columns of the policy file, such as scheme, to give totals by.",
          new OptionType.Text().list());
  private static final Option<Map<String, Cover>> PRODUCTS =
      Option.of(
          "products",
          "Products with options, under the names that the policy file gives them. An installed product needs no entry to be used with its defaults.",
          new OptionType.MapOf<>(new OptionType.Nested<>(Cover.KIND, Optional.empty())));
  private static final Option<Double> QUANTILE =
      Option.decimal("quantile", "The quantile of the simulated loss and its path.", 0, 1)
          .byDefault(0.995);
  private static final Option<Integer> REFITS =
      Option.whole("refits", "How many versions of next year to simulate and fit.", 10, 100_000)
          .byDefault(1000);
  private static final Option<Optional<Integer>> ONE_YEAR =
      Option.of(
          "oneYear",
          "Adds the loss over one year, from fitting the model again with a simulated year of data.",
          new OptionType.Either<Optional<Integer>>(
              new OptionType.Flag().map(on -> REFITS.defaultValue().filter(any -> on)),
              new OptionType.Group(List.of(REFITS))
                  .map(options -> Optional.of(options.get(REFITS)))));
  private static final Option<Boolean> RISK_SOURCES =
      Option.flag(
              "riskSources",
              "Whether to split the risk into trend, chance and level, which simulates the book's own deaths.")
          .byDefault(true);
  private static final Option<Valuation.Detail> DETAIL =
      Option.choice(
              "detail",
              "Whether to list each policy or each cohort; auto lists up to 100,000 policies.",
              Valuation.Detail.class)
          .byDefault(Valuation.Detail.AUTO);

  static final List<Option<?>> OPTIONS =
      List.of(
          FILE,
          INTEREST,
          CURVE,
          YEAR,
          FRACTIONS,
          BY,
          PRODUCTS,
          QUANTILE,
          ONE_YEAR,
          RISK_SOURCES,
          DETAIL,
          LivesKeys.DATE_ORDER);

  private PortfolioKeys() {}

  /** Refuses options that contradict each other. */
  static Options checked(Options options) {
    if (options.find(INTEREST).isPresent() == options.find(CURVE).isPresent()) {
      throw new BadInputException(
          "a portfolio needs either interest or curve, and not both.",
          "Write interest: 0.015, or curve: followed by a file of spot rates.");
    }
    return options;
  }

  /**
   * Reads the files.
   *
   * @param year that of the valuation, if it is known
   * @param installed the products of all plugins, by name
   */
  static Valuation read(
      Options options,
      OptionalInt year,
      List<Basis> bases,
      Map<String, Supplier<Cover>> installed,
      Consumer<String> warnings) {
    Interest interest =
        options.find(INTEREST).orElseGet(() -> CurveFile.read(options.get(CURVE), warnings));
    Map<String, Supplier<Cover>> products = new LinkedHashMap<>();
    options
        .find(PRODUCTS)
        .orElse(Map.of())
        .forEach((name, cover) -> products.put(name, () -> cover));
    installed.forEach(products::putIfAbsent);
    List<String> by = options.find(BY).orElse(List.of()).stream().distinct().toList();
    PolicyFile.Settings settings =
        new PolicyFile.Settings(year, options.find(LivesKeys.DATE_ORDER), by, products, bases);
    Valuation valuation =
        Valuation.of(PolicyFile.read(options.get(FILE), settings, warnings), interest)
            .bases(bases)
            .fractions(options.get(FRACTIONS))
            .by(by)
            .quantile(options.get(QUANTILE))
            .riskSources(options.get(RISK_SOURCES))
            .detail(options.get(DETAIL));
    valuation = options.find(YEAR).map(valuation::year).orElse(valuation);
    return options
        .find(ONE_YEAR)
        .flatMap(refits -> refits)
        .map(valuation::oneYear)
        .orElse(valuation);
  }
}

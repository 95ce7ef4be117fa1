package org.graunt.study.internal.portfolio;

import java.util.List;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.product.Cover;
import org.graunt.core.Analysis;
import org.graunt.core.valuation.Product;
import org.graunt.core.valuation.WorstPath;

/** Declares the analyses {@code portfolio} and {@code worstPath}, and the built-in products. */
public final class PortfolioPlugin implements Plugin {
  private static final Option<List<Double>> QUANTILES =
      Option.of(
              "quantile",
              "The quantiles of life expectancy whose paths are explained.",
              new OptionType.Decimal(0, 1).list())
          .byDefault(List.of(0.005, 0.995));
  private static final Option<Integer> YEAR =
      Option.whole("year", "The year that ranks the paths, if not the last.", 0, 9999);
  private static final Option<Integer> AGE =
      Option.whole("age", "The age of the life expectancy, if not the first.", 0, 150);

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Analysis.KIND,
            "portfolio",
            "Values annuities and life policies in every scenario, with their Solvency II capital.",
            PortfolioKeys.OPTIONS,
            options -> new Book(PortfolioKeys.checked(options))),
        new Extension<>(
            Analysis.KIND,
            "worstPath",
            "Explains the simulated path at a quantile of life expectancy by cause and age.",
            List.of(QUANTILES, YEAR, AGE),
            PortfolioPlugin::worstPath),
        product(
            Product.ANNUITY,
            "Pays the amount each year while the holder lives, and then perhaps a share to a spouse."),
        product(
            Product.TERM,
            "Pays the amount at the end of the year of death, if that falls within the term."),
        product(Product.WHOLE_LIFE, "Pays the amount at the end of the year of death."),
        product(
            Product.ENDOWMENT,
            "Pays the amount at the end of the year of death, or at the end of the term to a survivor."));
  }

  private static Extension<Cover> product(Product product, String summary) {
    return new Extension<>(Cover.KIND, product.toString(), summary, List.of(), options -> product);
  }

  private static WorstPath worstPath(Options options) {
    WorstPath paths =
        WorstPath.at(options.get(QUANTILES).stream().mapToDouble(Double::doubleValue).toArray());
    paths = options.find(YEAR).map(paths::year).orElse(paths);
    return options.find(AGE).map(paths::age).orElse(paths);
  }
}

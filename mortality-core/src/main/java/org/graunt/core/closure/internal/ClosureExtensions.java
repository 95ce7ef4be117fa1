package org.graunt.core.closure.internal;

import java.util.List;
import java.util.Optional;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.CauseShares;
import org.graunt.api.spi.Closure;
import org.graunt.core.Analysis;
import org.graunt.core.closure.ClosureComparison;
import org.graunt.core.closure.ConstantShares;
import org.graunt.core.closure.LawClosure;

/** Declares constant shares and the comparison of closures. */
public final class ClosureExtensions implements Plugin {
  private static final Option<List<Closure>> LAWS =
      Option.of(
              "laws",
              "The closures to compare, such as [kannisto, coale-kisker].",
              new OptionType.Nested<>(Closure.KIND, Optional.empty()).list())
          .required();
  private static final Option<List<CauseShares>> SHARES =
      Option.of(
          "shares",
          "The methods for cause shares to try with every law. By default, each law's own.",
          new OptionType.Nested<>(CauseShares.KIND, Optional.empty()).list());
  private static final Option<Span> FIT_AGES =
      Option.range("fitAges", "The ages that every law is fitted to. By default, each law's own.");
  private static final Option<Integer> HIDE =
      Option.whole("hide", "How many of the last observed ages are hidden.", 1, 50).byDefault(10);
  private static final Option<Span> YEARS =
      Option.range("years", "The observed years to compare on. By default, the last.");

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            CauseShares.KIND,
            "constant",
            "The cause shares of the last observed ages, held at all older ones.",
            List.of(),
            options -> new ConstantShares()),
        new Extension<>(
            Analysis.KIND,
            "compareClosures",
            "Compares closures by their likelihood and by their error at hidden ages.",
            List.of(LAWS, SHARES, FIT_AGES, HIDE, YEARS),
            ClosureExtensions::comparison));
  }

  private static Analysis comparison(Options options) {
    ClosureComparison laws =
        ClosureComparison.of(options.get(LAWS).stream().map(ClosureExtensions::law).toList())
            .hide(options.get(HIDE));
    ClosureComparison crossed = options.find(SHARES).map(laws::shares).orElse(laws);
    ClosureComparison fitted =
        options
            .find(FIT_AGES)
            .map(ages -> crossed.fitAges(ages.first(), ages.last()))
            .orElse(crossed);
    return options.find(YEARS).map(span -> fitted.years(span.first(), span.last())).orElse(fitted);
  }

  private static LawClosure law(Closure closure) {
    if (closure instanceof LawClosure law) {
      return law;
    }
    throw new BadInputException(
        "one of the laws is a closure that fits no law, so it has no likelihood to compare.",
        "List only closures that take fitAges and shares.");
  }
}

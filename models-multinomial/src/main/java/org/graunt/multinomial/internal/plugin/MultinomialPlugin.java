package org.graunt.multinomial.internal.plugin;

import java.util.List;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.multinomial.Multinomial;
import org.graunt.multinomial.internal.DriftlessWalk;
import org.graunt.multinomial.internal.ErrorField;
import org.graunt.multinomial.internal.FixedDraws;
import org.graunt.multinomial.internal.Formula;
import org.graunt.multinomial.internal.LogitDecoder;
import org.graunt.multinomial.internal.Predictor;
import org.graunt.multinomial.internal.Spread;

/** Declares the model {@code multinomial}. */
public final class MultinomialPlugin implements Plugin {
  private static final Option<Multinomial.Estimator> ESTIMATOR =
      Option.choice(
              "estimator",
              "Maximum likelihood on the counts, or least squares on the observed logits.",
              Multinomial.Estimator.class)
          .byDefault(Multinomial.Estimator.ML);
  private static final Option<String> FORMULA =
      Option.of(
              "formula",
              "The terms, as in R, from cause, age, year and log(year).",
              new OptionType.Text())
          .byDefault(Formula.DEFAULT);
  private static final Option<List<String>> AGAINST =
      Option.of(
          "against", "Smaller formulas to test this one against.", new OptionType.Text().list());

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Model.KIND,
            "multinomial",
            "Regresses the odds of dying of each cause, against surviving, on cause, age and year.",
            List.of(ESTIMATOR, FORMULA, AGAINST),
            MultinomialPlugin::create));
  }

  private static Multinomial create(Options options) {
    Multinomial model =
        options.get(ESTIMATOR) == Multinomial.Estimator.ML
            ? Multinomial.maximumLikelihood()
            : Multinomial.leastSquares();
    return model.formula(options.get(FORMULA)).against(options.find(AGAINST).orElse(List.of()));
  }

  @Override
  public List<Class<? extends Record>> storedTypes() {
    return List.of(
        LogitDecoder.class,
        Predictor.class,
        ErrorField.class,
        Spread.class,
        DriftlessWalk.class,
        FixedDraws.class,
        Multinomial.Coefficient.class,
        Multinomial.FormulaTest.class,
        Multinomial.Residual.class);
  }
}

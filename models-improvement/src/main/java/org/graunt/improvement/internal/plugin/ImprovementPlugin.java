package org.graunt.improvement.internal.plugin;

import java.util.List;
import java.util.Map;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.improvement.Apci;
import org.graunt.improvement.Functional;
import org.graunt.improvement.LiLeeAg;
import org.graunt.improvement.SoaMp;
import org.graunt.improvement.internal.dutch.JointErrors;
import org.graunt.improvement.internal.scale.ApciScale;
import org.graunt.improvement.internal.scale.LongTermRates;
import org.graunt.improvement.internal.scale.MpScale;
import org.graunt.improvement.internal.scale.ScaleDecoder;
import org.graunt.improvement.internal.totals.SharedOut;

/** Declares {@code soa-mp}, {@code apci}, {@code li-lee-ag} and {@code functional}. */
public final class ImprovementPlugin implements Plugin {
  private static final OptionType<ByAge> RATES =
      ByAge.type(-LongTermRates.LARGEST, LongTermRates.LARGEST);

  private static final Option<ByAge> MP_RATE =
      Option.of(
          "longTermRate",
          "The long-term yearly improvement of q, as a share: one number, or values by age. If omitted, that of MP-2021: {62: 0.0135, 80: 0.011, 95: 0.004, 115: 0}.",
          RATES);

  private static final Option<ByAge> APCI_RATE =
      Option.of(
              "longTermRate",
              "The long-term yearly fall of log m, such as 0.015. One number tapers from age 85 to 0 at 110, and values by age stand as they are.",
              RATES)
          .required();
  private static final Option<Double> SMOOTHING =
      Option.decimal(
              "smoothing",
              "The common logarithm of the penalty on the period effect. Less follows the last years more closely.",
              0,
              10)
          .byDefault(7.0);
  private static final Option<Double> ADDITION =
      Option.decimal(
              "initialAddition",
              "Is added to the improvements from which the projection starts.",
              -LongTermRates.LARGEST,
              LongTermRates.LARGEST)
          .byDefault(0.0);
  private static final Option<Map<String, Double>> WEIGHTS =
      Option.of(
          "weights",
          "Calendar years with less than full weight, as in {2020: 0, 2022: 0.25}.",
          new OptionType.MapOf<>(new OptionType.Decimal(0, 1)));

  private static final Option<String> REFERENCE =
      Option.of(
          "reference",
          "The population that gives the common trend. If omitted, the sum of all.",
          new OptionType.Text());
  private static final Option<Span> REFERENCE_YEARS =
      Option.range(
          "referenceYears", "The years to which the common trend is fitted. If omitted, all.");
  private static final Option<Boolean> CONSTANT =
      Option.flag(
              "constant",
              "Whether a population's departure from the trend reverts to a level of its own, and not to 0.")
          .byDefault(true);

  private static final Option<Functional.Coherent> COHERENT =
      Option.choice(
              "coherent",
              "Who is kept from drifting apart by the product-ratio form.",
              Functional.Coherent.class)
          .byDefault(Functional.Coherent.SEXES);
  private static final Option<Integer> ORDER =
      Option.whole("order", "The number of principal components.", 1, Functional.HIGHEST_ORDER)
          .byDefault(6);
  private static final Option<Boolean> SMOOTH =
      Option.flag("smooth", "Whether each year's rates are smoothed over age first.")
          .byDefault(true);

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Model.KIND,
            "soa-mp",
            "The method of the Society of Actuaries' MP scales. Deterministic, for all causes together.",
            List.of(MP_RATE),
            options -> options.find(MP_RATE).map(SoaMp::towards).orElseGet(SoaMp::standard)),
        new Extension<>(
            Model.KIND,
            "apci",
            "Age-period and cohort improvements that converge, in the manner of the CMI. Deterministic, for all causes together.",
            List.of(APCI_RATE, SMOOTHING, ADDITION, WEIGHTS),
            ImprovementPlugin::apci),
        new Extension<>(
            Model.KIND,
            "li-lee-ag",
            "A reference population's trend and each population's departure from it, as in the Dutch and Belgian tables.",
            List.of(REFERENCE, REFERENCE_YEARS, CONSTANT),
            ImprovementPlugin::liLeeAg),
        new Extension<>(
            Model.KIND,
            "functional",
            "Principal components of smoothed log rates, by Hyndman and Ullah, with the product-ratio form.",
            List.of(COHERENT, ORDER, SMOOTH),
            options ->
                Functional.coherent(options.get(COHERENT))
                    .order(options.get(ORDER))
                    .smooth(options.get(SMOOTH))));
  }

  @Override
  public List<Class<? extends Record>> storedTypes() {
    return List.of(
        ScaleDecoder.class, MpScale.class, ApciScale.class, SharedOut.class, JointErrors.class);
  }

  private static Apci apci(Options options) {
    Apci model =
        Apci.towards(options.get(APCI_RATE))
            .smoothing(options.get(SMOOTHING))
            .initialAddition(options.get(ADDITION));
    for (Map.Entry<String, Double> year : options.find(WEIGHTS).orElse(Map.of()).entrySet()) {
      if (!year.getKey().matches("\\d{1,4}")) {
        throw new BadInputException(
            "'" + year.getKey() + "' among the weights is not a single year.",
            "Write them as in {2020: 0, 2022: 0.25}.");
      }
      model = model.weight(Integer.parseInt(year.getKey()), year.getValue());
    }
    return model;
  }

  private static LiLeeAg liLeeAg(Options options) {
    LiLeeAg model =
        options
            .find(REFERENCE)
            .map(LiLeeAg::following)
            .orElseGet(LiLeeAg::pooled)
            .constant(options.get(CONSTANT));
    return options.find(REFERENCE_YEARS).map(model::referenceYears).orElse(model);
  }
}

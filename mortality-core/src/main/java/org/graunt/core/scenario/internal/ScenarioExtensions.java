package org.graunt.core.scenario.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Scenario;
import org.graunt.core.scenario.Presets;
import org.graunt.core.scenario.Shock;

/** Declares the scenario steps and their presets. */
public final class ScenarioExtensions implements Plugin {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private static final Option<List<String>> CAUSES =
      Option.of(
          "causes",
          "The causes to change; all, or a preset's own, if omitted.",
          new OptionType.Text().list());
  private static final Option<Span> AGES =
      Option.range("ages", "The ages to change: the bands wholly inside this range.");
  private static final Option<Integer> FROM =
      Option.whole("from", "The first year; the first projected one if omitted.", 0, 9999);
  private static final Option<Integer> OVER =
      Option.whole(
          "over",
          "The years in which the step ramps up; 1, or a preset's own, if omitted.",
          1,
          1000);
  private static final Option<Integer> UNTIL =
      Option.whole("until", "The last year in which the step acts.", 0, 9999);

  private static final Option<Double> FACTOR =
      Option.decimal("factor", "The multiple at full strength: 0 removes a cause.", 0, NO_LIMIT)
          .required();
  private static final Option<Double> RATE =
      Option.decimal("rate", "The deaths per person-year to add to each named cause.", 0, NO_LIMIT)
          .required();
  private static final Option<Double> ANNUAL =
      Option.decimal("annual", "The yearly improvement, such as 0.02.", -1, 1).required();
  private static final Option<ByAge> LONG_TERM =
      Option.of(
              "annual",
              "The long-term yearly improvement, such as 0.01: one number, or values by age.",
              ByAge.type(-NO_LIMIT, NO_LIMIT))
          .required();
  private static final Option<Double> MIN =
      Option.decimal("min", "The least yearly improvement: 0 stops any rise.", -1, 1);
  private static final Option<Double> MAX =
      Option.decimal("max", "The greatest yearly improvement.", -1, 1);
  private static final Option<Double> CEILING =
      Option.decimal(
          "ceiling", "The highest rate, as a multiple of the last observed one.", 0, NO_LIMIT);

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        step(
            "scale",
            "Multiplies crude rates.",
            List.of(FACTOR),
            given -> Shock.scale(given.get(FACTOR))),
        step(
            "net-scale",
            "Multiplies net rates under a copula.",
            List.of(FACTOR),
            given -> Shock.netScale(given.get(FACTOR))),
        step(
            "odds",
            "Multiplies the odds of dying of a cause against surviving.",
            List.of(FACTOR),
            given -> Shock.odds(given.get(FACTOR))),
        step("add", "Adds to crude rates.", List.of(RATE), given -> Shock.add(given.get(RATE))),
        step(
            "improve",
            "Replaces the trend by a steady yearly improvement.",
            List.of(ANNUAL),
            given -> Shock.improve(given.get(ANNUAL))),
        new Extension<>(
            Scenario.KIND,
            "converge",
            "Bends the trend to a long-term yearly improvement, and keeps its uncertainty.",
            List.of(LONG_TERM, CAUSES, AGES, FROM, OVER),
            given -> aim(Shock.converge(given.get(LONG_TERM)), given)),
        step(
            "cap",
            "Limits the yearly improvement, or the level of rates.",
            List.of(MIN, MAX, CEILING),
            ScenarioExtensions::cap),
        preset("mortality", "Raises all odds of dying by 15%.", Presets::mortality),
        preset("longevity", "Lowers all odds of dying by 20%.", Presets::longevity),
        preset(
            "climate",
            "Raises circulatory odds by 60% and respiratory odds by 75%.",
            Presets::climate),
        preset(
            "drug-resistance",
            "Raises the odds of five groups of causes by 40% to 80% for 30 years.",
            Presets::drugResistance),
        preset("pandemic", "Adds 0.0015 to circulatory rates for one year.", Presets::pandemic),
        preset(
            "explosion",
            "Adds 0.0015 to external causes, and to neoplasms, for one year.",
            Presets::explosion),
        preset(
            "dementia-slow-down", "Cuts dementia by 66% over 15 years.", Presets::dementiaSlowDown),
        preset(
            "dementia-elimination",
            "Removes dementia over 5 years.",
            Presets::dementiaElimination));
  }

  private static Shock cap(Options given) {
    if (Stream.of(MIN, MAX, CEILING).allMatch(limit -> given.find(limit).isEmpty())) {
      throw new BadInputException("cap has no limit.", "Give it min, max or ceiling.");
    }
    return Shock.cap(
        given.find(MIN).orElse(-NO_LIMIT),
        given.find(MAX).orElse(NO_LIMIT),
        given.find(CEILING).orElse(NO_LIMIT));
  }

  private static Extension<Scenario> preset(String name, String summary, Supplier<Shock> shock) {
    return step(name, summary, List.of(), given -> shock.get());
  }

  private static Extension<Scenario> step(
      String name, String summary, List<Option<?>> own, Function<Options, Shock> shock) {
    List<Option<?>> options =
        Stream.concat(own.stream(), Stream.of(CAUSES, AGES, FROM, OVER, UNTIL)).toList();
    return new Extension<>(
        Scenario.KIND,
        name,
        summary,
        options,
        given -> {
          Shock aimed = aim(shock.apply(given), given);
          return given.find(UNTIL).map(aimed::until).orElse(aimed);
        });
  }

  private static Shock aim(Shock shock, Options given) {
    Shock aimed =
        given.find(CAUSES).map(causes -> shock.causes(causes.toArray(new String[0]))).orElse(shock);
    aimed = given.find(AGES).map(aimed::ages).orElse(aimed);
    aimed = given.find(FROM).map(aimed::from).orElse(aimed);
    return given.find(OVER).map(aimed::over).orElse(aimed);
  }
}

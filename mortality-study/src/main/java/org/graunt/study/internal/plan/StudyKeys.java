package org.graunt.study.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Kind;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.spi.AwkwardCause;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.LifeTable;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.Scenario;
import org.graunt.core.Analysis;
import org.graunt.core.Central;
import org.graunt.core.JumpOff;
import org.graunt.io.internal.DataKeys;
import org.graunt.study.internal.bases.BasisKeys;
import org.graunt.study.internal.exchange.Export;
import org.graunt.study.internal.lives.LivesKeys;
import org.graunt.study.internal.plugin.Catalogue;

/** The top-level keys of a study. Some depend on which plugins are installed. */
public final class StudyKeys {
  /** The newest version of the study format. */
  static final int FORMAT = 1;

  static final Option<Integer> VERSION =
      Option.whole("version", "The version of the study format.", 1, FORMAT).byDefault(FORMAT);
  static final Option<Options> DATA =
      Option.of(
          "data",
          "The files to read, and what to take from them. Only a study whose bases need no projection may leave it out.",
          new OptionType.Group(
              Stream.concat(DataKeys.OPTIONS.stream(), LivesKeys.OPTIONS.stream()).toList()));
  static final Option<Forecaster> FORECASTER =
      Option.of(
          "forecaster",
          "How the model's indices go on. If omitted, the model chooses.",
          named(Forecaster.KIND));
  static final Option<List<AwkwardCause>> TREAT =
      Option.of(
          "treat",
          "The awkward causes to treat before the model sees the data. If omitted, all; [] treats none.",
          new OptionType.Choice<>(AwkwardCause.class).list());
  static final Option<List<Integer>> CODING_BREAKS =
      Option.of(
          "codingBreaks",
          "The first year of each new coding of causes, such as ICD-10. Its step is taken out of the trend.",
          new OptionType.Whole(1, 2999).list());
  static final Option<JumpOff> JUMP_OFF =
      Option.choice("jumpOff", "The rates that the projection starts from.", JumpOff.class)
          .byDefault(JumpOff.FITTED);
  static final Option<Integer> HORIZON =
      Option.whole(
              "horizon",
              "The years to project. With 0 the data are described and nothing is fitted.",
              0,
              1000)
          .byDefault(30);
  static final Option<Integer> PATHS =
      Option.whole(
              "paths",
              "The simulated paths. With 0 there is the central path alone.",
              0,
              Integer.MAX_VALUE)
          .byDefault(10_000);
  static final Option<Integer> SEED =
      Option.whole("seed", "Fixes every random draw.", Integer.MIN_VALUE, Integer.MAX_VALUE)
          .byDefault(1);
  static final Option<Double> LEVEL =
      Option.of(
              "level",
              "The share of paths that an interval holds.",
              new OptionType.Decimal(0, 1).map(StudyKeys::level))
          .byDefault(0.95);
  static final Option<Central> CENTRAL =
      Option.choice(
              "central",
              "Whether central rates are the path without shocks, or the mean over paths.",
              Central.class)
          .byDefault(Central.PATH);
  static final Option<Closure> CLOSURE =
      Option.of(
          "closure",
          "Carries rates on to single ages and the end of life. If omitted, kannisto where the data reach old age, and none elsewhere.",
          named(Closure.KIND));
  static final Option<LifeTable> LIFE_TABLE =
      Option.nested(
          "lifeTable",
          "How deaths are spread within an age band.",
          LifeTable.KIND,
          "constant-force");
  static final Option<List<Scenario>> ASSUMPTIONS =
      Option.of(
          "assumptions",
          "Your own judgement, as scenario steps that act on the baseline and under every scenario. The forecast without them is the scenario unadjusted.",
          named(Scenario.KIND).list());
  static final Option<Map<String, Model>> RIVALS =
      Option.of(
          "models",
          "The rivals of the study's own model, each under a name of your choice.",
          new OptionType.MapOf<>(named(Model.KIND)));
  static final Option<Options> COMPARE =
      Option.of(
          "compare",
          "What graunt compare sets beside the study's model. A run ignores it.",
          new OptionType.Group(List.of(RIVALS)));
  static final Option<Boolean> REPORT =
      Option.flag("report", "Whether to write report.html.").byDefault(true);
  static final Option<List<Export>> EXPORT =
      Option.of(
          "export",
          "Further formats to write the results in.",
          new OptionType.Choice<>(Export.class).list());
  static final Option<Boolean> SAVE_FIT =
      Option.flag("saveFit", "Whether to write the fitted model to fit.json.").byDefault(false);
  static final Option<Path> USE_FIT =
      Option.of(
          "useFit",
          "A fit.json of the same data, to be projected without fitting again.",
          new OptionType.InputFile());
  static final Option<Integer> THREADS =
      Option.whole(
          "threads",
          "The threads to use, by default one for each core. It changes no result.",
          1,
          1024);

  final Option<Model> model;
  final Option<Map<String, List<Scenario>>> scenarios;
  final List<Option<Optional<Analysis>>> analyses;
  private final List<Option<?>> all;

  public StudyKeys(Catalogue catalogue) {
    model =
        Option.nested(
            "model",
            "The model to fit.",
            Model.KIND,
            catalogue.names(Model.KIND).contains("auto") ? "auto" : "lee-carter");
    scenarios =
        Option.of(
            "scenarios",
            "What-ifs by name, each a list of steps that apply in order. A list of presets names each after itself.",
            new OptionType.MapOf<>(named(Scenario.KIND).list()));
    analyses =
        catalogue.extensions(Analysis.KIND).stream()
            .map(extension -> analysis(extension, catalogue))
            .toList();
    List<Option<?>> keys =
        new ArrayList<>(
            List.of(
                VERSION,
                DATA,
                TREAT,
                CODING_BREAKS,
                model,
                FORECASTER,
                JUMP_OFF,
                HORIZON,
                PATHS,
                SEED,
                LEVEL,
                CENTRAL,
                CLOSURE,
                LIFE_TABLE,
                ASSUMPTIONS,
                scenarios,
                BasisKeys.BASES,
                COMPARE,
                REPORT,
                EXPORT,
                SAVE_FIT,
                USE_FIT,
                THREADS));
    catalogue
        .extensions(Analysis.KIND)
        .forEach(extension -> requireFree(extension, keys, catalogue));
    keys.addAll(analyses);
    all = List.copyOf(keys);
  }

  /** Returns every key, the analyses last. */
  public List<Option<?>> all() {
    return all;
  }

  /** Returns the keys that are not analyses. */
  public List<Option<?>> fixed() {
    return all.subList(0, all.size() - analyses.size());
  }

  private static <T> OptionType<T> named(Kind<T> kind) {
    return new OptionType.Nested<>(kind, Optional.empty());
  }

  private static double level(double share) {
    if (share == 0 || share == 1) {
      throw new BadInputException(
          "the level cannot be " + (int) share + ".",
          "Choose a share between 0 and 1, such as 0.95.");
    }
    return share;
  }

  /**
   * The flag is always false here: {@link Plan} spells {@code true} as an empty mapping, to get the
   * defaults.
   */
  private static Option<Optional<Analysis>> analysis(
      Extension<Analysis> extension, Catalogue catalogue) {
    return Option.of(
        extension.name(),
        extension.summary(),
        new OptionType.Either<Optional<Analysis>>(
            new OptionType.Flag().map(off -> Optional.<Analysis>empty()),
            new OptionType.Group(extension.options())
                .map(options -> Optional.of(catalogue.build(extension, options)))));
  }

  private static void requireFree(
      Extension<?> analysis, List<Option<?>> keys, Catalogue catalogue) {
    if (keys.stream().anyMatch(key -> key.name().equalsIgnoreCase(analysis.name()))) {
      throw new BadInputException(
              "the analysis '" + analysis.name() + "' has the name of a key of every study.",
              "Rename it, or remove the jar.")
          .at(catalogue.origin(analysis));
    }
  }
}

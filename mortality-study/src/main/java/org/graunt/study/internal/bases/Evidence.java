package org.graunt.study.internal.bases;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.experience.OwnExperience;
import org.graunt.experience.Weight;
import org.graunt.study.internal.lives.ExperienceFiles;
import org.graunt.study.internal.lives.LivesKeys;
import org.graunt.study.internal.lives.Selection;
import org.jspecify.annotations.Nullable;

/** The key {@code experience} of a basis: the book's own deaths, and what to do with them. */
final class Evidence {
  /** What a basis makes of its experience. */
  enum Method {
    COMPARE,
    CREDIBILITY,
    GRADUATE
  }

  private static final Option<List<Path>> FILE =
      Option.of(
              "file",
              "Records of lives, or deaths and exposures by age.",
              new OptionType.InputFile().list())
          .required();
  private static final Option<Method> METHOD =
      Option.choice(
              "method",
              "Whether to leave the basis as it is, scale it by credibility, or graduate it by age.",
              Method.class)
          .byDefault(Method.COMPARE);
  private static final Option<Weight> WEIGHT =
      Option.choice(
          "weight",
          "What credibility and the error of the level go by. Omitted: amounts if the records have them.",
          Weight.class);
  private static final Option<Span> AGES = Option.range("ages", "The ages that count.");
  private static final Option<Span> YEARS = Option.range("years", "The calendar years that count.");
  private static final Option<Sex> SEX =
      Option.choice("sex", "The sex of a file that has no column for it.", Sex.class);
  private static final Option<Map<String, List<String>>> SELECT =
      Option.of(
          "select",
          "For any column of the file, such as scheme, the values of the rows that count.",
          new OptionType.MapOf<>(new OptionType.Text().list()));

  static final Option<Options> KEY =
      Option.of(
          "experience",
          "The book's own deaths, to compare with the basis or to adjust it.",
          new OptionType.Either<Options>(
              new OptionType.InputFile().map(file -> Options.NONE.with(FILE, List.of(file))),
              new OptionType.Group(
                  Stream.concat(
                          Stream.<Option<?>>of(FILE, METHOD, WEIGHT, AGES, YEARS, SEX, SELECT),
                          LivesKeys.OPTIONS.stream())
                      .toList())));

  private final String key;
  private final Options options;
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable OwnExperience counted;

  Evidence(String basis, Options options) {
    this.key = "bases." + basis + ".experience";
    this.options = options;
  }

  Method method() {
    return options.get(METHOD);
  }

  /** Reads the files, once. */
  synchronized OwnExperience counted() {
    if (counted == null) {
      Selection selection =
          Selection.of(
              key,
              options,
              options.find(YEARS).orElse(Span.from(0)),
              options.find(SEX),
              options.find(SELECT).orElse(Map.of()));
      counted = ExperienceFiles.read(options.get(FILE), selection, warnings::add);
    }
    return counted;
  }

  /** Returns a sex's cells at the ages that count. */
  List<OwnExperience.Cell> cells(Sex sex) {
    Span ages = options.find(AGES).orElse(Span.from(0));
    return counted().cells(sex).stream().filter(cell -> ages.contains(cell.age())).toList();
  }

  /** Returns the weights by which the experience is known. */
  List<Weight> weights() {
    return counted().hasAmounts() ? List.of(Weight.values()) : List.of(Weight.LIVES);
  }

  /** Returns the weight that decides. A graduation counts lives. */
  Weight weight() {
    Weight weight = options.find(WEIGHT).orElse(weights().get(weights().size() - 1));
    if (!weights().contains(weight)) {
      throw new BadInputException(
              "the experience has no amounts.", "Give each record an amount, or remove weight.")
          .at(key);
    }
    return method() == Method.GRADUATE ? Weight.LIVES : weight;
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }
}

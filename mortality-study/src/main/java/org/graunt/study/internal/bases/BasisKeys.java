package org.graunt.study.internal.bases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.core.basis.BaseTable;
import org.graunt.core.basis.Basis;
import org.graunt.core.basis.ImprovementScale;

/** The study key {@code bases}, and the reading of the tables and scales that it names. */
public final class BasisKeys {
  private static final OptionType<Path> INPUT = new OptionType.InputFile();
  private static final Option<Path> FILE =
      Option.of("file", "XTbML, CSV or a workbook.", INPUT).required();
  private static final Option<Span> AGES =
      Option.range("ages", "The attained ages to take from it.");
  private static final Option<Sex> SEX =
      Option.choice(
          "sex",
          "The sex that it applies to. Omitted: the one that it names, or else all.",
          Sex.class);
  private static final Option<String> TABLE =
      Option.of(
          "table",
          "Which of an XTbML file's tables to take: its number, or words of its description.",
          new OptionType.Text());

  private static final Option<List<Published>> TABLES =
      Option.of(
          "tables",
          "Tables of q by age. A later one fills in the ages that earlier ones lack. Omitted: the population's own rates.",
          published(List.of(FILE, AGES, SEX, TABLE)).list());
  private static final Option<Integer> YEAR =
      Option.whole(
          "year",
          "The year to which the tables apply. Omitted: the last year of the data.",
          1,
          2999);
  private static final Option<Double> FACTOR =
      Option.decimal("factor", "Multiplies every q: 0.9 is 90% of the tables.", 0, 20)
          .byDefault(1.0);
  private static final Option<Improvement> IMPROVEMENT =
      Option.of(
          "improvement",
          "Scales by age, or by age and year, or none. Omitted: the study's projection.",
          new OptionType.Either<Improvement>(
              new OptionType.Choice<>(None.class).map(none -> new Improvement(List.of())),
              published(List.of(FILE, SEX, TABLE)).list().map(Improvement::new)));
  private static final Option<String> POPULATION =
      Option.of(
          "population",
          "The population of the data that it follows, if there are several.",
          new OptionType.Text());
  private static final Option<Double> LEVEL_ERROR =
      Option.decimal(
          "levelError",
          "The standard error of its level, such as 0.05. Omitted: that of its experience, or 0.",
          0,
          1);

  /** The key. */
  public static final Option<Bases> BASES =
      Option.of(
          "bases",
          "The mortality of a book's own lives, by name: base tables, improvements and experience.",
          new OptionType.MapOf<>(
                  new OptionType.Group(
                      List.of(
                          TABLES,
                          YEAR,
                          FACTOR,
                          IMPROVEMENT,
                          POPULATION,
                          LEVEL_ERROR,
                          Evidence.KEY)))
              .map(BasisKeys::bases));

  private enum None {
    NONE
  }

  private record Improvement(List<Published> scales) {}

  private BasisKeys() {}

  private static OptionType<Published> published(List<Option<?>> keys) {
    return new OptionType.Either<Published>(
        INPUT.map(file -> new Published(file, Optional.empty(), Optional.empty(), "")),
        new OptionType.Group(keys)
            .map(
                options ->
                    new Published(
                        options.get(FILE),
                        options.find(AGES),
                        options.find(SEX),
                        options.find(TABLE).orElse(""))));
  }

  private static Bases bases(Map<String, Options> named) {
    List<String> warnings = new ArrayList<>();
    List<Bases.Declared> declared = new ArrayList<>();
    named.forEach(
        (name, options) -> {
          try {
            Basis basis = Basis.named(name).factor(options.get(FACTOR));
            basis = options.find(YEAR).map(basis::year).orElse(basis);
            basis = options.find(POPULATION).map(basis::population).orElse(basis);
            if (options.find(LEVEL_ERROR).isPresent()) {
              basis = basis.levelError(Sex.TOTAL, options.find(LEVEL_ERROR).orElseThrow());
            }
            basis = withScales(withTables(basis, options, warnings), options, warnings);
            declared.add(
                new Bases.Declared(
                    basis, options.find(Evidence.KEY).map(given -> new Evidence(name, given))));
          } catch (BadInputException e) {
            throw e.at("the basis '" + name + "'").under(name);
          }
        });
    return new Bases(declared, warnings);
  }

  /** A table for all sexes takes its place in the order of each sex that has one of its own. */
  private static Basis withTables(Basis plain, Options options, List<String> warnings) {
    List<Published> sources = options.find(TABLES).orElse(List.of());
    List<Map<Sex, BaseTable>> files =
        sources.stream().map(source -> TableFiles.read(source, warnings::add)).toList();
    Basis basis = plain;
    for (Sex sex : files.stream().flatMap(file -> file.keySet().stream()).distinct().toList()) {
      boolean undivided = false;
      for (int number = 0; number < files.size(); number++) {
        BaseTable table = files.get(number).getOrDefault(sex, files.get(number).get(Sex.TOTAL));
        if (table != null) {
          if (undivided
              && basis.table(sex).orElseThrow().ages().contains(table.ages().first() + 1)) {
            warnings.add(
                "In the basis '%s', %s overlaps an earlier table for the sex %s, which is used first. Give the tables ages or a sex to choose."
                    .formatted(basis.name(), sources.get(number).file().getFileName(), sex));
          }
          undivided |= sources.get(number).ages().isEmpty();
          basis = basis.table(sex, table);
        }
      }
    }
    return basis;
  }

  private static Basis withScales(Basis projected, Options options, List<String> warnings) {
    Optional<Improvement> improvement = options.find(IMPROVEMENT);
    if (improvement.isEmpty()) {
      return projected;
    }
    Basis basis = projected.withoutImprovement();
    Set<Sex> taken = EnumSet.noneOf(Sex.class);
    for (Published source : improvement.get().scales) {
      for (Map.Entry<Sex, ImprovementScale> scale :
          ScaleFiles.read(source, warnings::add).entrySet()) {
        if (!taken.add(scale.getKey())) {
          throw new BadInputException(
              "two scales apply to the sex " + scale.getKey() + ".",
              "Give each its sex, as in {file: scale.csv, sex: male}.");
        }
        basis = basis.scale(scale.getKey(), scale.getValue());
      }
    }
    return basis;
  }
}

package org.graunt.study.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Findings;
import org.graunt.core.Analysis;
import org.graunt.core.Pipeline;
import org.graunt.core.Progress;
import org.graunt.core.Projection;
import org.graunt.study.internal.bases.BasisKeys;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.document.Overrides;
import org.graunt.study.internal.document.YamlText;
import org.graunt.study.internal.exchange.Export;
import org.graunt.study.internal.fits.SavedFit;
import org.graunt.study.internal.plugin.Catalogue;
import org.graunt.study.internal.plugin.OptionParser;
import org.graunt.study.internal.plugin.OptionParser.Parsed;
import org.graunt.study.internal.plugin.Scalars;
import org.graunt.study.internal.portfolio.Book;
import org.graunt.study.internal.results.Manifest;
import org.graunt.study.internal.results.Output;

/**
 * A study whose keys have been checked and whose methods have been built. No data have been read
 * yet.
 */
public final class Plan {
  /** The keys that count in a study without data. */
  private static final Set<String> WITHOUT_DATA =
      Set.of("version", "seed", "level", "bases", "portfolio", "report", "threads");

  static final String PORTFOLIO = "portfolio";

  private final Catalogue catalogue;
  private final Node.Mapping written;
  private final StudyKeys keys;
  private final Options options;
  private final Node.Mapping spelling;
  private final Map<String, Path> inputs;
  private final Optional<SavedFit> savedFit;

  private Plan(Plan plan, Map<String, Path> inputs) {
    this.catalogue = plan.catalogue;
    this.written = plan.written;
    this.keys = plan.keys;
    this.options = plan.options;
    this.spelling = plan.spelling;
    this.inputs = inputs;
    this.savedFit = plan.savedFit;
  }

  private Plan(Node.Mapping document, Path folder, Catalogue catalogue, Consumer<Path> guard) {
    this.catalogue = catalogue;
    this.written = document;
    this.keys = new StudyKeys(catalogue);
    OptionParser parser = new OptionParser(catalogue, folder, guard);
    Node.Mapping study = withAnalysesSpelt(document, keys);
    this.savedFit =
        study
            .find(StudyKeys.USE_FIT.name())
            .map(file -> OptionParser.under(StudyKeys.USE_FIT.name(), () -> readFit(file, parser)));
    Parsed<Options> parsed =
        parser.parse(
            new OptionType.Group(keys.all()),
            savedFit.map(saved -> withModelOf(saved, study, keys.model, parser)).orElse(study),
            "");
    this.options = parsed.value();
    this.spelling = (Node.Mapping) parsed.spelling();
    this.inputs = parser.inputs();
    if (!hasData() && options.find(BasisKeys.BASES).isEmpty()) {
      throw noData();
    }
    if (options.get(StudyKeys.HORIZON) == 0) {
      requireNoProjection(document.place());
    }
  }

  private BadInputException noData() {
    return new BadInputException(
            "the key 'data' is missing.",
            "Add it, with the files to read, as in data: {files: [usa.csv]}.")
        .at(written.place())
        .under(StudyKeys.DATA.name());
  }

  /** Returns whether the study has data. If not, it has bases, and nothing is projected. */
  public boolean hasData() {
    return options.find(StudyKeys.DATA).isPresent();
  }

  private static SavedFit readFit(Node file, OptionParser parser) {
    return SavedFit.read(
        parser.parse(StudyKeys.USE_FIT.type(), file, StudyKeys.USE_FIT.name()).value());
  }

  private void requireNoProjection(String place) {
    if (options.get(StudyKeys.SAVE_FIT) || savedFit.isPresent()) {
      throw new BadInputException(
              "with a horizon of 0 there is no fit to save or use.",
              "Set a horizon, or remove saveFit and useFit.")
          .at(place)
          .under(StudyKeys.HORIZON.name());
    }
    if (exports().contains(Export.XTBML)) {
      throw new BadInputException(
              "xtbml exports projected years, and the horizon is 0.",
              "Set a horizon, or remove xtbml from export.")
          .at(place)
          .under(StudyKeys.EXPORT.name());
    }
  }

  private List<Export> exports() {
    return options.find(StudyKeys.EXPORT).orElse(List.of()).stream().distinct().toList();
  }

  /** A study that uses a saved fit may leave its model out, but may not name another. */
  private static Node.Mapping withModelOf(
      SavedFit saved, Node.Mapping study, Option<Model> key, OptionParser parser) {
    Optional<Node> own = study.find(key.name());
    if (own.isEmpty()) {
      return study.with(key.name(), saved.model());
    }
    String fitted = YamlText.inline(parser.parse(key.type(), saved.model(), key.name()).spelling());
    String named = YamlText.inline(parser.parse(key.type(), own.get(), key.name()).spelling());
    if (!named.equals(fitted)) {
      throw new BadInputException(
              "the model is " + named + ", and the saved fit is of " + fitted + ".",
              "Leave the model out, or remove useFit.")
          .at(own.get().place())
          .under(key.name());
    }
    return study;
  }

  /** Checks a study whose file names are relative to {@code folder}. */
  public static Plan of(Node document, Path folder, Catalogue catalogue) {
    return of(document, folder, catalogue, file -> {});
  }

  /** Checks a study, and shows each input file to a guard before it is read. */
  public static Plan of(Node document, Path folder, Catalogue catalogue, Consumer<Path> guard) {
    return new Plan(keysOf(document), folder, catalogue, guard);
  }

  /** Returns the keys of a document, if it is a study in a version that this Graunt reads. */
  static Node.Mapping keysOf(Node document) {
    if (!(document instanceof Node.Mapping mapping)) {
      throw new BadInputException(
              "this is not a study, for it has no keys.",
              "A study starts like data: {files: [usa.csv]}. For a data file, use graunt forecast.")
          .at(document.place());
    }
    mapping.find(StudyKeys.VERSION.name()).ifPresent(Plan::requireKnownVersion);
    // Editors read $schema to find the JSON Schema.
    return mapping.without("$schema");
  }

  /** Returns the folder that a study file's paths are relative to. */
  public static Path folderOf(Path study) {
    return Objects.requireNonNullElse(study.getParent(), Path.of(""));
  }

  /** Comes before all other checks, because a newer format explains any unknown key. */
  private static void requireKnownVersion(Node version) {
    if (version instanceof Node.Scalar given
        && given.text().matches("\\d{1,9}")
        && Integer.parseInt(given.text()) > StudyKeys.FORMAT) {
      throw new BadInputException(
              "the study has version %s, and this Graunt reads up to version %s."
                  .formatted(given.text(), StudyKeys.FORMAT),
              "Use a newer Graunt.")
          .at(version.place())
          .under(StudyKeys.VERSION.name());
    }
  }

  private static Node.Mapping withAnalysesSpelt(Node.Mapping document, StudyKeys keys) {
    Node.Mapping spelt = document;
    for (Option<?> analysis : keys.analyses) {
      if (document.find(analysis.name()).orElse(document) instanceof Node.Scalar flag
          && Scalars.flag(flag.text()).orElse(false)) {
        spelt = spelt.with(analysis.name(), Node.Mapping.empty(flag.place()));
      }
    }
    return spelt;
  }

  /** Counts the study's own file among its inputs. */
  public Plan alsoReading(Path study) {
    Map<String, Path> all = new LinkedHashMap<>(inputs);
    all.putIfAbsent(study.getFileName().toString(), study);
    return new Plan(this, all);
  }

  /** Returns the name of the study's model. */
  public String modelName() {
    return ((Node.Mapping) modelSpelling()).find("name").map(YamlText::inline).orElseThrow();
  }

  Node modelSpelling() {
    return spelling.find(keys.model.name()).orElseThrow();
  }

  /** Reads the data. */
  public Experience load() {
    return selection().load();
  }

  /** Returns what the key {@code data} describes. */
  public DataSelection selection() {
    return new DataSelection(
        options.find(StudyKeys.DATA).orElseThrow(this::noData),
        spelling.find(StudyKeys.DATA.name()).orElseThrow(),
        inputs,
        catalogue);
  }

  /** Returns the models under the key {@code compare}. */
  Map<String, Model> rivals() {
    return options
        .find(StudyKeys.COMPARE)
        .flatMap(compare -> compare.find(StudyKeys.RIVALS))
        .orElse(Map.of());
  }

  /** Returns the keys that change neither the baseline nor the portfolio's value on it. */
  List<String> keysBeyondTheBaseline() {
    return Stream.<Option<?>>concat(
            keys.analyses.stream(),
            Stream.of(keys.scenarios, StudyKeys.EXPORT, StudyKeys.SAVE_FIT, StudyKeys.USE_FIT))
        .map(Option::name)
        .filter(key -> !key.equals(PORTFOLIO))
        .toList();
  }

  /**
   * Returns whether the study simulates no paths, and has no analysis that could run its pipeline
   * on other data.
   */
  boolean isCentralOnly() {
    return options.get(StudyKeys.PATHS) == 0
        && Overrides.find(spelling, PORTFOLIO + ".oneYear").isEmpty()
        && analyses().stream().allMatch(Book.class::isInstance);
  }

  boolean usesSavedFit() {
    return savedFit.isPresent();
  }

  /** Returns the pipeline. It needs the data only to choose the default closure. */
  public Pipeline pipeline(Experience data) {
    Pipeline pipeline =
        Pipeline.of(options.get(keys.model))
            .jumpOff(options.get(StudyKeys.JUMP_OFF))
            .horizon(options.get(StudyKeys.HORIZON))
            .paths(options.get(StudyKeys.PATHS))
            .seed(options.get(StudyKeys.SEED))
            .level(options.get(StudyKeys.LEVEL))
            .central(options.get(StudyKeys.CENTRAL))
            .lifeTable(options.get(StudyKeys.LIFE_TABLE));
    pipeline = options.find(StudyKeys.FORECASTER).map(pipeline::forecaster).orElse(pipeline);
    pipeline = options.find(StudyKeys.TREAT).map(pipeline::treat).orElse(pipeline);
    pipeline = options.find(StudyKeys.CODING_BREAKS).map(pipeline::codingBreaks).orElse(pipeline);
    pipeline = options.find(StudyKeys.THREADS).map(pipeline::threads).orElse(pipeline);
    return withAnalyses(withScenarios(withAssumptions(withClosure(pipeline, data))));
  }

  private Pipeline withClosure(Pipeline pipeline, Experience data) {
    Closure closure = options.find(StudyKeys.CLOSURE).orElseGet(() -> defaultClosure(data).value());
    Pipeline closed = closure.equals(StudyPlugin.NO_CLOSURE) ? pipeline : pipeline.closure(closure);
    List<String> warnings = closureWarnings(data);
    return warnings.isEmpty()
        ? closed
        : closed.analysis(projection -> Findings.NONE.warn(warnings));
  }

  /** Says why the life table is not closed, if the data and not the study decided so. */
  public List<String> closureWarnings(Experience data) {
    return options.find(StudyKeys.CLOSURE).isPresent()
        ? List.of()
        : DefaultClosure.of(data, catalogue).warnings();
  }

  private Parsed<Closure> defaultClosure(Experience data) {
    return new OptionParser(catalogue, Path.of(""))
        .parse(
            StudyKeys.CLOSURE.type(),
            Node.of(DefaultClosure.of(data, catalogue).name()),
            StudyKeys.CLOSURE.name());
  }

  private Pipeline withAssumptions(Pipeline pipeline) {
    List<Scenario> steps = options.find(StudyKeys.ASSUMPTIONS).orElse(List.of());
    Pipeline assumed = pipeline;
    for (int i = 0; i < steps.size(); i++) {
      Node.Sequence spelt =
          (Node.Sequence) spelling.find(StudyKeys.ASSUMPTIONS.name()).orElseThrow();
      assumed = assumed.assume(YamlText.words(spelt.items().get(i)), steps.get(i));
    }
    return assumed;
  }

  private Pipeline withScenarios(Pipeline pipeline) {
    Pipeline shocked = pipeline;
    for (Map.Entry<String, List<Scenario>> scenario :
        options.find(keys.scenarios).orElse(Map.of()).entrySet()) {
      try {
        shocked = shocked.scenario(scenario.getKey(), scenario.getValue().toArray(Scenario[]::new));
      } catch (BadInputException e) {
        throw e.at(spelling.find(keys.scenarios.name()).orElse(spelling).place() + ", scenarios")
            .under(scenario.getKey())
            .under(keys.scenarios.name());
      }
    }
    return shocked;
  }

  private Pipeline withAnalyses(Pipeline pipeline) {
    Pipeline analysed = pipeline;
    for (Analysis analysis : analyses()) {
      analysed = analysed.analysis(analysis);
    }
    return analysed;
  }

  private List<Analysis> analyses() {
    return Book.join(
        keys.analyses.stream()
            .flatMap(key -> options.find(key).flatMap(Function.identity()).stream())
            .toList(),
        options.find(BasisKeys.BASES),
        catalogue);
  }

  /** Runs the bases and the portfolio of a study without data. */
  public Findings runWithoutData() {
    List<String> idle =
        written.entries().keySet().stream()
            .filter(key -> !WITHOUT_DATA.contains(key.toLowerCase(Locale.ROOT)))
            .toList();
    Findings findings =
        analyses().stream()
            .filter(Book.class::isInstance)
            .map(Book.class::cast)
            .findFirst()
            .orElseThrow()
            .alone(options.get(StudyKeys.LEVEL), options.get(StudyKeys.SEED));
    return idle.isEmpty()
        ? findings
        : findings.warn(
            List.of(
                "The study has no data, so these keys play no part: "
                    + String.join(", ", idle)
                    + "."));
  }

  /** Runs the study on its data. */
  public Projection run(Experience data, Progress progress) {
    Pipeline pipeline = pipeline(data).progress(progress);
    return savedFit
        .map(saved -> pipeline.run(data, saved.restore(data, catalogue)))
        .orElseGet(() -> pipeline.run(data));
  }

  /** Returns the files of a run, but for the report and the manifest. */
  public List<Output> outputs(Projection projection) {
    List<Output> outputs = new ArrayList<>(Output.tables(projection.findings()));
    exports().forEach(export -> outputs.addAll(export.outputs(projection)));
    if (options.get(StudyKeys.SAVE_FIT) && savedFit.isEmpty()) {
      projection
          .fit()
          .ifPresent(
              fit ->
                  outputs.add(
                      Output.of(
                          SavedFit.FILE,
                          out ->
                              SavedFit.write(
                                  fit, modelSpelling(), projection.experience(), catalogue, out))));
    }
    return outputs;
  }

  public Manifest manifest(Experience data, Findings findings) {
    return manifest(resolved(data), findings);
  }

  public Manifest manifest(Node.Mapping resolved, Findings findings) {
    return new Manifest(resolved, inputs, findings.warnings());
  }

  /** Returns the keys that count in a study without data, with every default filled in. */
  public Node.Mapping resolvedWithoutData() {
    Map<String, Node> kept = new LinkedHashMap<>(spelling.entries());
    kept.keySet().retainAll(WITHOUT_DATA);
    return new Node.Mapping(kept, spelling.place()).without(StudyKeys.THREADS.name());
  }

  /**
   * Returns the study with every default filled in. It leaves out the threads, which change no
   * result.
   */
  public Node.Mapping resolved(Experience data) {
    Node.Mapping full =
        options.find(StudyKeys.CLOSURE).isPresent()
            ? spelling
            : spelling.with(StudyKeys.CLOSURE.name(), defaultClosure(data).spelling());
    Map<String, Node> ordered = new LinkedHashMap<>();
    keys.all()
        .forEach(key -> full.find(key.name()).ifPresent(value -> ordered.put(key.name(), value)));
    return new Node.Mapping(ordered, spelling.place()).without(StudyKeys.THREADS.name());
  }
}

package org.graunt.study.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graunt.api.Experience;
import org.graunt.api.plugin.Options;
import org.graunt.api.spi.DataReader;
import org.graunt.io.internal.DataKeys;
import org.graunt.io.internal.inspect.Inspection;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.lives.LivesFormat;
import org.graunt.study.internal.plugin.Catalogue;
import org.graunt.study.internal.plugin.OptionParser;

/**
 * The key {@code data} of a study, checked: the files, and what to take from them.
 *
 * @param spelling the key's value with its defaults filled in
 * @param inputs the study's input files, by their names as written
 */
public record DataSelection(
    Options options, Node spelling, Map<String, Path> inputs, Catalogue catalogue) {
  private static final String KEY = StudyKeys.DATA.name();

  /**
   * Checks this key alone, so that files can be looked at while the rest of a study is unfinished.
   */
  public static DataSelection of(
      Node document, Path folder, Catalogue catalogue, Consumer<Path> guard) {
    Node.Mapping study = Plan.keysOf(document);
    Node data = study.find(KEY).orElse(Node.Mapping.empty(study.place()));
    OptionParser parser = new OptionParser(catalogue, folder, guard);
    OptionParser.Parsed<Options> parsed =
        OptionParser.under(KEY, () -> parser.parse(StudyKeys.DATA.type(), data, KEY));
    return new DataSelection(parsed.value(), parsed.spelling(), parser.inputs(), catalogue);
  }

  /** Reads deaths and exposures. */
  Experience load() {
    return OptionParser.under(KEY, () -> DataKeys.load(options, readers()));
  }

  /** Reads deaths, with whatever exposures the files have. */
  public Experience counts() {
    Experience data = OptionParser.under(KEY, () -> DataKeys.loadCounts(options, readers()));
    if (data.strata().stream().anyMatch(stratum -> !stratum.usableYears().isEmpty())) {
      return data;
    }
    List<String> warnings = new ArrayList<>(data.warnings());
    warnings.add("The files have no exposures, so that column is empty. A forecast needs them.");
    return new Experience(data.strata(), warnings);
  }

  /** Describes each file, and what the files make together. */
  public List<String> inspect() {
    List<Path> files = new ArrayList<>(options.get(DataKeys.FILES));
    options.find(DataKeys.CAUSE_SHARES).ifPresent(files::addAll);
    return OptionParser.under(
        KEY, () -> Inspection.of(DataKeys.ledger(options.with(DataKeys.FILES, files), readers())));
  }

  private List<DataReader> readers() {
    return catalogue.createAll(DataReader.KIND).stream()
        .map(reader -> reader instanceof LivesFormat ? new LivesFormat(options) : reader)
        .toList();
  }
}

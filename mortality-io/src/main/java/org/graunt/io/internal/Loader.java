package org.graunt.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.spi.DataReader;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Request;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.Sheet;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Source;
import org.graunt.io.internal.text.TextFiles;
import org.graunt.io.internal.tidy.NamedColumns;
import org.graunt.io.internal.tidy.Suggestion;
import org.graunt.io.internal.tidy.TidyFormat;

/** Recognises files by their content, and has their readers enter them in a ledger. */
final class Loader {
  private final List<DataReader> plugins = new ArrayList<>();
  private final List<Format> formats = new ArrayList<>();
  private final Ledger ledger;
  private final NamedColumns named;
  private final List<Found> found = new ArrayList<>();

  private record Found(Format format, Layout table) {}

  private Loader(Request request, List<DataReader> readers) {
    this.ledger = new Ledger(request);
    for (DataReader reader : readers) {
      if (reader instanceof Format format) {
        // The tidy reader would take the publishers' headers too, so it is asked last.
        formats.add(format instanceof TidyFormat ? formats.size() : 0, format);
      } else {
        plugins.add(reader);
      }
    }
    if (formats.isEmpty()) {
      formats.addAll(IoPlugin.formats());
    }
    this.named = new NamedColumns(request.columns());
    formats.add(0, named);
  }

  /** Reads files with some readers, and with the built-in ones if they are not among them. */
  static Ledger load(List<Path> files, Request request, List<DataReader> readers) {
    if (files.isEmpty()) {
      throw new BadInputException("no data file is given.", "Name at least one.");
    }
    Loader loader = new Loader(request, readers);
    files.forEach(loader::recognise);
    loader.named.requireAmong(loader.found.stream().map(one -> one.table.header()).toList());
    loader.enter(true);
    loader.enter(false);
    return loader.ledger;
  }

  private void recognise(Path file) {
    List<Sheet> strangers = new ArrayList<>();
    boolean any = false;
    for (Source source : Source.of(file)) {
      if (askPlugins(source)) {
        any = true;
        continue;
      }
      List<Sheet> sheets = sheets(source);
      for (Sheet sheet : sheets) {
        Optional<Layout> table =
            sheet
                .find(header -> formatOf(header).isPresent())
                .filter(layout -> sheets.size() == 1 || !Format.isPivotTable(layout));
        table.ifPresentOrElse(
            layout -> found.add(new Found(formatOf(layout.header()).orElseThrow(), layout)),
            () -> strangers.add(sheet));
        any |= table.isPresent();
      }
    }
    if (!any) {
      throw unrecognised(file, strangers);
    }
    strangers.stream()
        .filter(sheet -> sheet.guess().isPresent())
        .forEach(
            sheet ->
                ledger
                    .warnings()
                    .add(sheet.name() + " holds no mortality table, and was left out."));
  }

  /** An archive may hold documents beside its data, as WHO's do. */
  private List<Sheet> sheets(Source source) {
    try {
      return Sheet.of(source, ledger.request().dialect());
    } catch (BadInputException e) {
      if (!source.packed()
          || !(source.isZip()
              || source.startsWith(0xD0, 0xCF)
              || source.startsWith('%', 'P', 'D', 'F'))) {
        throw e;
      }
      ledger.warnings().add(source.name() + " is not a table that Graunt reads, and was left out.");
      return List.of();
    }
  }

  private Optional<Format> formatOf(Header header) {
    for (Format format : formats) {
      if (format.recognises(header)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  private BadInputException unrecognised(Path file, List<Sheet> sheets) {
    Optional<Layout> likeliest =
        sheets.stream().flatMap(sheet -> sheet.guess().stream()).findFirst();
    if (likeliest.isEmpty()) {
      return new BadInputException("the file is empty.", "Export or download it again.")
          .at(file.toString());
    }
    Layout table = likeliest.get();
    String start = (table.title() + String.join(", ", table.header().names())).strip();
    if (start.startsWith("<")) {
      return new BadInputException(
              "this is XML or a web page, not a table of deaths.",
              "An XTbML table goes under the study key baseTable. A download that needs a login may have saved the login page.")
          .at(file.toString());
    }
    named.requireAmong(
        Stream.concat(found.stream().map(one -> one.table.header()), Stream.of(table.header()))
            .toList());
    return Suggestion.refusal(
        table,
        "no table of deaths was recognised, with columns such as year, age, deaths and exposure.",
        Map.of());
  }

  private void enter(boolean glossaries) {
    for (Found one : found) {
      if (one.format.isGlossary(one.table.header()) == glossaries) {
        try (TableReader rows = one.table.open()) {
          if (!rows.next()) {
            throw one.table.error(
                "there are no rows below the header.", "Export or download the file again.");
          }
        }
        one.format.enter(one.table, ledger);
      }
    }
  }

  private boolean askPlugins(Source source) {
    for (DataReader plugin : plugins) {
      try (InputStream content = source.open()) {
        Optional<Experience> data = plugin.read(source.name(), content);
        if (data.isPresent()) {
          ledger.add(
              data.get(),
              new Origin(
                  source.name(),
                  "read by a plugin",
                  "a file with the columns year, age and exposure",
                  false));
          return true;
        }
      } catch (IOException e) {
        throw TextFiles.unreadable(source.name(), e);
      }
    }
    return false;
  }
}

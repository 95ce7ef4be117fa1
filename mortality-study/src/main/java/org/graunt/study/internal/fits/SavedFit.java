package org.graunt.study.internal.fits;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.io.internal.text.TextFiles;
import org.graunt.study.internal.document.Documents;
import org.graunt.study.internal.document.JsonText;
import org.graunt.study.internal.document.Node;
import org.graunt.study.internal.plugin.Catalogue;
import org.graunt.study.internal.results.Manifest;

/** A fit in a file, with the model that made it and the fingerprints of its data. */
public final class SavedFit {
  /** The name of the file in a result folder. */
  public static final String FILE = "fit.json";

  private static final String FORMAT = "graunt-fit";
  private static final int VERSION = 2;
  private static final String CHECKSUM = "checksum";
  private static final String REFIT = "Fit again with saveFit.";

  private static final String RESTORE = "Use an unchanged copy, or fit again with saveFit.";

  private record Contents(
      List<StratumFit> strata, List<Fit.Estimation> estimations, List<String> warnings) {}

  private final Path file;
  private final JsonNode json;

  private SavedFit(Path file, JsonNode json) {
    this.file = file;
    this.json = json;
  }

  /**
   * Writes a fit. The stream stays open.
   *
   * @param model the model as a study spells it
   */
  public static void write(
      Fit fit, Node model, Experience data, Catalogue catalogue, OutputStream out)
      throws IOException {
    ObjectMapper mapper = new ObjectMapper().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    ValueEncoder encoder = new ValueEncoder(catalogue);
    ObjectNode json =
        mapper
            .createObjectNode()
            .put("format", FORMAT)
            .put("formatVersion", VERSION)
            .put("grauntVersion", Manifest.grauntVersion());
    json.set("model", mapper.readTree(JsonText.of(model)));
    ArrayNode fingerprints = json.putArray("data");
    data.strata().forEach(stratum -> fingerprints.add(encoder.components(Fingerprint.of(stratum))));
    json.set("shared", encoder.shared());
    json.set(
        "fit",
        encoder.components(
            new Contents(fit.strata(), fit.estimations(), fit.findings().warnings())));
    json.set("tables", FitTables.encode(fit.findings(), encoder, catalogue));
    json.put(CHECKSUM, Checksum.of(json));
    mapper.writeValue(out, json);
    out.write('\n');
  }

  /** Opens a file, and checks that it is a fit in a version that this Graunt reads. */
  public static SavedFit read(Path file) {
    if (Files.isDirectory(file)) {
      throw refusal(file, "this is a folder, not a saved fit.", "Name the " + FILE + " in it.");
    }
    JsonNode json;
    try (InputStream in = Files.newInputStream(file)) {
      json = new ObjectMapper().readTree(in);
    } catch (JsonProcessingException e) {
      throw refusal(file, "this is not a saved fit, or it is cut short.", REFIT);
    } catch (IOException e) {
      throw TextFiles.unreadable(file.toString(), e);
    }
    int version = json.path("formatVersion").asInt();
    if (!json.path("format").asText().equals(FORMAT)
        || version < 1
        || !json.path("model").isObject()) {
      throw refusal(
          file, "this is not a saved fit.", "Name the " + FILE + " that a run with saveFit wrote.");
    }
    if (version > VERSION) {
      throw refusal(
          file,
          "the fit has version %s, and this Graunt reads up to version %s."
              .formatted(version, VERSION),
          "Use a newer Graunt, or fit again.");
    }
    // Version 1 has no checksum.
    JsonNode stated = ((ObjectNode) json).remove(CHECKSUM);
    if (stated == null ? version > 1 : !stated.asText().equals(Checksum.of(json))) {
      throw refusal(
          file,
          "the fit does not match its checksum, so it was changed or damaged after it was saved.",
          RESTORE);
    }
    return new SavedFit(file, json);
  }

  /** Returns the model as a study spells it. */
  public Node model() {
    return Documents.parseValue(json.path("model").toString(), file.toString());
  }

  /** Returns the fit, if the data are those that it was made on. */
  public Fit restore(Experience data, Catalogue catalogue) {
    ValueDecoder decoder = decoding(() -> new ValueDecoder(catalogue, json.path("shared")));
    List<Fingerprint> fingerprints = new ArrayList<>();
    for (JsonNode stratum : json.path("data")) {
      fingerprints.add(decoding(() -> decoder.components(stratum, Fingerprint.class)));
    }
    requireSameData(fingerprints, data);
    return decoding(
        () -> {
          Contents contents = decoder.components(json.path("fit"), Contents.class);
          Findings findings = FitTables.decode(json.path("tables"), decoder, catalogue);
          Fit fit =
              new Fit(contents.strata, contents.estimations, findings.warn(contents.warnings));
          data.strata().forEach(stratum -> tryOut(fit, stratum));
          return fit;
        });
  }

  /** Whatever a damaged file makes go wrong is told of the file, and not of a study or of Java. */
  private <T> T decoding(Supplier<T> step) {
    try {
      return step.get();
    } catch (RuntimeException e) {
      String reason =
          e instanceof BadInputException refusal
              ? refusal.problem()
              : e instanceof IllegalArgumentException
                  ? e.getMessage() + "."
                  : "its parts do not agree in their sizes.";
      throw refusal(
          file,
          "the fit cannot be read: " + reason,
          "Use an unchanged copy with the plugins that made it, or fit again with saveFit.");
    }
  }

  /** Decodes one year, so that a damaged file fails here and not in the middle of a simulation. */
  private static void tryOut(Fit fit, Observations data) {
    StratumFit fitted =
        fit.strata().stream()
            .filter(one -> one.stratum().equals(data.stratum()) && one.axes().equals(data.axes()))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("it lacks " + data.stratum()));
    Decoder decoder = fitted.decoder();
    decoder
        .start(1, Stepper.NONE)
        .decode(
            data.years().last() + 1,
            new double[decoder.indices().size()][1],
            RateBlock.allocate(data.axes(), 1));
  }

  private void requireSameData(List<Fingerprint> saved, Experience data) {
    String remedy = "Give the study the data keys that the fit was made with, or fit again.";
    List<Stratum> fitted = saved.stream().map(Fingerprint::stratum).toList();
    List<Stratum> given = data.strata().stream().map(Observations::stratum).toList();
    if (!Set.copyOf(fitted).equals(Set.copyOf(given))) {
      throw refusal(
          file,
          "the fit is of %s, and the study has %s.".formatted(listed(fitted), listed(given)),
          remedy);
    }
    for (Fingerprint fingerprint : saved) {
      Optional<String> difference =
          fingerprint.difference(Fingerprint.of(data.get(fingerprint.stratum())));
      if (difference.isPresent()) {
        throw refusal(file, difference.get(), remedy);
      }
    }
  }

  private static String listed(List<Stratum> strata) {
    return strata.stream().map(Stratum::toString).collect(Collectors.joining("; "));
  }

  private static BadInputException refusal(Path file, String problem, String remedy) {
    return new BadInputException(problem, remedy).at(file.toString());
  }
}

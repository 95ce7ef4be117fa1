package org.graunt.benchmarks.priors;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graunt.api.Experience;
import org.graunt.api.Sex;
import org.graunt.io.MortalityFiles;
import org.graunt.statespace.auto.internal.prior.Priors;

/**
 * Learns the default model's priors, and writes them to a file.
 *
 * <pre>
 * LearnPriors priors.properties COUNTRY.csv... [--shocks LONG-SERIES.csv...]
 * </pre>
 *
 * <p>Each file holds one country, by sex and single age, with all causes together. Those after
 * {@code --shocks} teach only the shocks. Their search starts from the priors now in use.
 */
public final class LearnPriors {
  private LearnPriors() {}

  public static void main(String[] args) throws IOException {
    List<String> files = List.of(args).subList(1, args.length);
    int split = files.contains("--shocks") ? files.indexOf("--shocks") : files.size();
    List<Experience> countries = read(files.subList(0, split));
    List<Experience> all = new ArrayList<>(countries);
    all.addAll(read(files.subList(Math.min(split + 1, files.size()), files.size())));

    Priors longRun = new LongRunLearning(countries, Priors.LEARNT).learn(System.out);
    Priors learnt = new ShockLearning(all).learn(longRun, System.out);

    List<String> lines =
        new ArrayList<>(
            List.of("# Written by benchmarks/learn. Prior.java says what each number means."));
    learnt
        .values()
        .forEach((prior, value) -> lines.add(String.format(Locale.ROOT, "%s=%.3g", prior, value)));
    Files.write(Path.of(args[0]), lines);
  }

  private static List<Experience> read(List<String> files) {
    return files.stream()
        .map(file -> MortalityFiles.read(Path.of(file)).sexes(Sex.FEMALE, Sex.MALE))
        .toList();
  }
}

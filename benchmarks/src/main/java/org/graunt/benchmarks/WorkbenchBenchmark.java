package org.graunt.benchmarks;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.graunt.study.Plugins;
import org.graunt.workbench.Workbench;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The time from the request of a moved slider to its central answer, over HTTP. The study is {@code
 * auto} on the US file with 8 causes, and values a book of 1,000 annuities.
 */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class WorkbenchBenchmark {
  private static final int POLICIES = 1000;
  private static final String STUDY =
      "data: {files: [usa.csv]}\nhorizon: 60\npaths: 1000\nportfolio: {file: book.csv, interest: 0.03}\n";
  private static final String SLIDE =
      """
      {"key": "scenarios", "scenario": "what-if",
       "value": {"what-if": [{"name": "scale", "causes": ["nervous_mental"], "factor": 0.%s, "over": 10}]}}
      """;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Path folder;
  private final Workbench workbench;
  private int moves;

  /** Starts the workbench, and has it fit the model. */
  public WorkbenchBenchmark() {
    try {
      folder = Files.createTempDirectory("graunt-benchmark");
      Files.copy(RealData.path("tidy/usa_cod8_single_2000_2020.csv"), folder.resolve("usa.csv"));
      Files.writeString(folder.resolve("book.csv"), book(new Random(1)));
      Path study = Files.writeString(folder.resolve("study.yaml"), STUDY);
      workbench = Workbench.start(Plugins.installed(), folder, List.of(study), List.of(), 0);
      answer("{}", "result");
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String book(Random random) {
    StringBuilder csv = new StringBuilder("policy,product,sex,age,amount\n");
    for (int i = 0; i < POLICIES; i++) {
      csv.append(
          "p%s,annuity,%s,%s,%s\n"
              .formatted(
                  i,
                  random.nextBoolean() ? "female" : "male",
                  random.nextInt(61, 95),
                  random.nextInt(1000, 30_000)));
    }
    return csv.toString();
  }

  private String answer(String change, String event) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(workbench.address().resolve("study"))
            .POST(HttpRequest.BodyPublishers.ofString(change))
            .build();
    try (Stream<String> lines = http.send(request, HttpResponse.BodyHandlers.ofLines()).body()) {
      return lines
          .filter(line -> line.startsWith("{\"type\":\"" + event))
          .findFirst()
          .orElseThrow();
    }
  }

  @Benchmark
  public String slider() throws IOException, InterruptedException {
    return answer(SLIDE.formatted(50 + moves++ % 50), "central");
  }

  @TearDown
  public void stop() throws IOException {
    workbench.close();
    for (String name : List.of("usa.csv", "book.csv", "study.yaml", "")) {
      Files.delete(folder.resolve(name));
    }
  }
}

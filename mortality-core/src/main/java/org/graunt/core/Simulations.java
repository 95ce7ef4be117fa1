package org.graunt.core;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Scope;
import org.graunt.api.table.Table;
import org.graunt.core.internal.simulation.Replay;

/**
 * The simulated paths themselves, as a table for users' own models. They are the paths behind the
 * projection's intervals. The table is never held in memory: its rows are simulated again, with the
 * same draws, each time they are read. It is immutable, and each setter returns a copy.
 *
 * <pre>{@code
 * Projection projection = pipeline.analysis(Simulations.ofRates().paths(500)).run(experience);
 * Stream<Simulations.RateRow> rows = projection.findings().rows(Simulations.RateRow.class);
 * }</pre>
 */
public final class Simulations implements Analysis {
  /** About a gigabyte of CSV. More is written only for those who name a number of paths. */
  private static final long MOST_ROWS_UNASKED = 20_000_000;

  private static final Span EVERY = Span.from(0);

  /** A row of {@code simulated-rates}. Paths are numbered from 0. */
  public record RateRow(
      String population,
      Sex sex,
      String scenario,
      int path,
      int year,
      AgeBand age,
      String cause,
      double rate) {}

  /**
   * A row of {@code simulated-indices}. Paths are numbered from 0, and an index has {@code all} in
   * each column that it spans.
   */
  public record IndexRow(
      String population,
      String sex,
      String cause,
      String index,
      int path,
      int year,
      double value) {}

  private final boolean ofIndices;
  private final OptionalInt paths;
  private final Span years;
  private final Span ages;
  private final List<String> causes;

  private Simulations(
      boolean ofIndices, OptionalInt paths, Span years, Span ages, List<String> causes) {
    this.ofIndices = ofIndices;
    this.paths = paths;
    this.years = years;
    this.ages = ages;
    this.causes = causes;
  }

  /** Tabulates the all-cause rates of every path, scenario, projected year and age. */
  public static Simulations ofRates() {
    return new Simulations(false, OptionalInt.empty(), EVERY, EVERY, List.of(Axes.ALL));
  }

  /** Tabulates the model's indices, such as Lee-Carter's k(t), which no scenario changes. */
  public static Simulations ofIndices() {
    return new Simulations(true, OptionalInt.empty(), EVERY, EVERY, List.of(Axes.ALL));
  }

  /** Keeps the first paths only. */
  public Simulations paths(int count) {
    if (count < 1) {
      throw new BadInputException("the number of paths is " + count + ".", "Ask for 1 or more.");
    }
    return new Simulations(ofIndices, OptionalInt.of(count), years, ages, causes);
  }

  /** Keeps some of the projected years. */
  public Simulations years(Span kept) {
    return new Simulations(ofIndices, paths, kept, ages, causes);
  }

  /** Keeps the rates of the age bands that lie within a range. */
  public Simulations ages(Span kept) {
    requireRates("ages");
    return new Simulations(ofIndices, paths, years, kept, causes);
  }

  /** Chooses the causes whose rates are kept, where {@code all} is their sum. */
  public Simulations causes(List<String> kept) {
    requireRates("causes");
    if (kept.isEmpty()) {
      throw new BadInputException("the list of causes is empty.", "Name a cause, or all.");
    }
    return new Simulations(ofIndices, paths, years, ages, List.copyOf(kept));
  }

  private void requireRates(String option) {
    if (ofIndices) {
      throw new BadInputException(
          option + " chooses among rates, and indices were asked for.", "Leave it out.");
    }
  }

  @Override
  public boolean treatsPopulationsApart() {
    return true;
  }

  @Override
  public void check(Projection observed) {
    Pipeline pipeline = observed.pipeline();
    requirePaths(pipeline);
    long cells = 0;
    for (Outlook outlook : observed.outlooks()) {
      long yearCount = yearCount(outlook, pipeline.horizon());
      cells += ofIndices ? 0 : yearCount * bands(outlook).length * causePositions(outlook).length;
    }
    double rows = (double) cells * pipeline.scenarios().size() * pipeline.paths();
    if (paths.isEmpty() && rows > MOST_ROWS_UNASKED) {
      throw new BadInputException(
          "the simulations of all %s paths would fill %s million rows."
              .formatted(pipeline.paths(), Math.round(rows / 1e6)),
          "Say how many paths to write, as in simulations: {paths: 500}, or choose ages and years there.");
    }
  }

  private void requirePaths(Pipeline pipeline) {
    if (pipeline.model().isDeterministic()) {
      throw new BadInputException(
          "the model is deterministic, so there are no simulations to write.",
          "Choose another model, or remove simulations.");
    }
    if (pipeline.horizon() == 0 || pipeline.paths() == 0) {
      throw new BadInputException(
          "with a horizon of 0 or with 0 paths there are no simulations to write.",
          "Set both above 0, or remove simulations.");
    }
    if (paths.orElse(0) > pipeline.paths()) {
      throw new BadInputException(
          "simulations asks for %s paths, and the study has %s."
              .formatted(paths.getAsInt(), pipeline.paths()),
          "Raise paths, or lower simulations.paths.");
    }
  }

  private long yearCount(Outlook outlook, int horizon) {
    int last = outlook.observedYears().last();
    Span projected = new Span(last + 1, last + horizon);
    long count = projected.stream().filter(years::contains).count();
    if (count == 0) {
      throw new BadInputException(
              "simulations asks for the years %s, and the projected ones are %s."
                  .formatted(years, projected),
              "Change simulations.years or the horizon.")
          .at(outlook.stratum().toString());
    }
    return count;
  }

  private int[] bands(Outlook outlook) {
    List<AgeBand> all = outlook.axes().ages();
    int[] kept =
        IntStream.range(0, all.size()).filter(band -> ages.contains(all.get(band))).toArray();
    if (kept.length == 0) {
      throw new BadInputException(
              "simulations asks for the ages " + ages + ", and no age band lies within them.",
              "Choose from the ages " + outlook.axes().ageSpan() + ".")
          .at(outlook.stratum().toString());
    }
    return kept;
  }

  /** Returns positions on the axes, where −1 stands for the sum of causes. */
  private int[] causePositions(Outlook outlook) {
    return causes.stream()
        .mapToInt(name -> name.equals(Axes.ALL) ? -1 : outlook.axes().cause(name))
        .distinct()
        .toArray();
  }

  @Override
  public Findings analyse(Projection projection) {
    requirePaths(projection.pipeline());
    int count = paths.orElse(projection.pipeline().paths());
    List<Outlook> outlooks = projection.outlooks();
    return Findings.of(
        ofIndices
            ? Table.lazy("simulated-indices", IndexRow.class, () -> indexRows(outlooks, count))
            : Table.lazy(
                "simulated-rates",
                RateRow.class,
                () -> outlooks.stream().flatMap(outlook -> rateRows(outlook, count))));
  }

  private Stream<RateRow> rateRows(Outlook outlook, int count) {
    return outlook
        .replay()
        .rates(count)
        .filter(frame -> years.contains(frame.year()))
        .mapMulti((frame, rows) -> tabulate(outlook, frame, rows));
  }

  private void tabulate(Outlook outlook, Replay.Frame<RateBlock> frame, Consumer<RateRow> rows) {
    Axes axes = outlook.axes();
    int[] bands = bands(outlook);
    int[] positions = causePositions(outlook);
    for (int path = 0; path < frame.count(); path++) {
      for (int band : bands) {
        for (int cause : positions) {
          rows.accept(
              new RateRow(
                  outlook.stratum().population(),
                  outlook.stratum().sex(),
                  outlook.scenario(),
                  frame.firstPath() + path,
                  frame.year(),
                  axes.ages().get(band),
                  cause < 0 ? Axes.ALL : axes.causes().get(cause),
                  rate(frame.values(), cause, band, path)));
        }
      }
    }
  }

  private static double rate(RateBlock block, int cause, int band, int path) {
    if (cause >= 0) {
      return block.row(cause, band)[path];
    }
    double total = 0;
    for (int each = 0; each < block.axes().causeCount(); each++) {
      total += block.row(each, band)[path];
    }
    return total;
  }

  /** An index that several strata share is listed with the first of them. */
  private Stream<IndexRow> indexRows(List<Outlook> outlooks, int count) {
    Set<Index> listed = new HashSet<>();
    Set<List<Object>> labels = new HashSet<>();
    List<Series> series = new ArrayList<>();
    for (Outlook outlook : outlooks.stream().filter(Outlook::isBaseline).toList()) {
      Replay replay = outlook.replay();
      List<Label> fresh = new ArrayList<>();
      for (int row = 0; row < replay.indices().size(); row++) {
        Index index = replay.indices().get(row);
        if (listed.add(index)) {
          fresh.add(new Label(row, index.scope(), freeName(index, labels)));
        }
      }
      series.add(new Series(replay, fresh));
    }
    return series.stream().flatMap(each -> each.rows(count, years));
  }

  /** A model that wraps others may hold two indices of one name, which are then numbered. */
  private static String freeName(Index index, Set<List<Object>> taken) {
    String name = index.name();
    for (int copy = 2; !taken.add(List.of(index.scope(), name)); copy++) {
      name = index.name() + " (" + copy + ")";
    }
    return name;
  }

  private record Label(int row, Scope scope, String name) {
    IndexRow in(Replay.Frame<double[][]> frame, int path) {
      return new IndexRow(
          scope.population(),
          scope.sex(),
          scope.cause(),
          name,
          frame.firstPath() + path,
          frame.year(),
          frame.values()[row][path]);
    }
  }

  private record Series(Replay replay, List<Label> labels) {
    Stream<IndexRow> rows(int count, Span years) {
      return replay
          .indexValues(count)
          .filter(frame -> years.contains(frame.year()))
          .mapMulti(
              (frame, rows) -> {
                for (int path = 0; path < frame.count(); path++) {
                  for (Label label : labels) {
                    rows.accept(label.in(frame, path));
                  }
                }
              });
    }
  }
}

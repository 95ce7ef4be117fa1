package org.graunt.core.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.Span;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Stepper;
import org.graunt.api.table.Findings;

/**
 * The paths of one joint unit, in blocks. Each block has a random stream of its own, derived from
 * the seed, the unit's name and the block's number, so any block can be played again alone.
 */
final class UnitPaths {
  /** Long enough to amortise a kernel call, and short enough for a block to stay in the cache. */
  private static final int MOST_LANES = 128;

  /** The widest vector. */
  private static final int FEWEST_LANES = 8;

  private final JointUnit unit;
  private final Settings settings;
  private final IndexDynamics dynamics;
  private final List<Track> tracks = new ArrayList<>();
  private final int lanes;
  private final List<Sample> samples;

  /** A set of decoders, one for each member, with their dynamics and jump-offs. */
  private record Sample(List<Decoder> decoders, IndexDynamics dynamics, List<Stepper> shifts) {}

  /**
   * One block of paths.
   *
   * @param rows for each track, the indices that its decoder reads
   * @param stages one for each track
   */
  record Block(
      double[][] indices, Runnable advance, List<double[][]> rows, List<Track.Stages> stages) {}

  UnitPaths(JointUnit unit, List<ScenarioSteps> scenarios, Settings settings) {
    this.unit = unit;
    this.settings = settings;
    this.dynamics = new IndexDynamics(unit.decoders(), settings.forecaster());
    for (JointUnit.Member member : unit.members()) {
      Track baseline = new Track(member, scenarios.get(0), dynamics, settings, null);
      tracks.add(baseline);
      scenarios.stream()
          .skip(1)
          .forEach(steps -> tracks.add(new Track(member, steps, dynamics, settings, baseline)));
    }
    // A block has one set of decoders, so blocks shrink until the samples are used.
    int pathsPerSample = settings.paths() / Math.max(1, unit.samples());
    this.lanes =
        unit.samples() == 0
            ? MOST_LANES
            : Math.max(FEWEST_LANES, Math.min(MOST_LANES, Integer.highestOneBit(pathsPerSample)));
    int used = Math.max(1, Math.min(unit.samples(), blocks()));
    this.samples = Workers.map(IntStream.range(0, used).boxed().toList(), this::sample);
  }

  private Sample sample(int number) {
    List<Decoder> decoders = unit.decoders(number);
    return new Sample(
        decoders,
        unit.samples() == 0 ? dynamics : new IndexDynamics(decoders, settings.forecaster()),
        unit.members().stream()
            .map(
                member ->
                    Anchor.of(member.data(), member.sample(number), settings.observedJumpOff())
                        .shift())
            .toList());
  }

  /** Returns the tracks by member, each member's baseline before its scenarios. */
  List<Track> tracks() {
    return tracks;
  }

  Span years() {
    return tracks.get(0).years();
  }

  int lanes() {
    return lanes;
  }

  /** Returns the number of blocks. The last is filled up with paths that nothing reads. */
  int blocks() {
    return (settings.paths() + lanes - 1) / lanes;
  }

  /** Returns how many paths of a block count. */
  int pathsIn(int block) {
    return Math.min(lanes, settings.paths() - block * lanes);
  }

  int indexCount() {
    return dynamics.size();
  }

  boolean hasSamples() {
    return unit.samples() > 0;
  }

  Findings findings() {
    return dynamics.findings().and(Findings.join(tracks.stream().map(Track::findings).toList()));
  }

  Workspace workspace(Track track, int paths) {
    return new Workspace(
        track.member().data().axes(),
        track.axes(),
        track.stratum().sex(),
        settings.lifeTable(),
        paths);
  }

  /** Returns workers for each track. The scenarios of a stratum take turns with the same. */
  List<Workers<Workspace>> workers() {
    List<Workers<Workspace>> workers = new ArrayList<>();
    for (Track track : tracks) {
      workers.add(
          track.isBaseline()
              ? new Workers<>(settings.threads(), () -> workspace(track, lanes))
              : workers.get(workers.size() - 1));
    }
    return workers;
  }

  List<Block> startAll() {
    return Workers.map(IntStream.range(0, blocks()).boxed().toList(), this::start);
  }

  Block start(int block) {
    RandomGenerator random =
        FitContext.seeded(settings.seed()).random("paths of " + unit.name() + " in block " + block);
    Sample sample = samples.get(block % samples.size());
    double[][] indices = new double[sample.dynamics.size()][lanes];
    Runnable advance = sample.dynamics.start(indices, lanes, row -> fillNormal(row, random));
    return block(sample, indices, advance, lanes);
  }

  /**
   * The second half of a block mirrors the first, which halves the draws and steadies every mean.
   */
  private static void fillNormal(double[] row, RandomGenerator random) {
    int half = (row.length + 1) / 2;
    for (int path = 0; path < half; path++) {
      row[path] = random.nextGaussian();
    }
    for (int path = half; path < row.length; path++) {
      row[path] = -row[path - half];
    }
  }

  /** Starts two paths whose indices the caller sets, such as to their lower and upper bounds. */
  Block startProbe() {
    double[][] indices = new double[dynamics.size()][2];
    return block(samples.get(0), indices, () -> {}, 2);
  }

  private Block block(Sample sample, double[][] indices, Runnable advance, int paths) {
    List<double[][]> read = new ArrayList<>();
    List<Track.Stages> stages = new ArrayList<>();
    int scenarios = tracks.size() / unit.members().size();
    for (int member = 0; member < unit.members().size(); member++) {
      Decoder decoder = sample.decoders.get(member);
      double[][] rows = sample.dynamics.rowsOf(decoder, indices);
      for (Track track : tracks.subList(member * scenarios, (member + 1) * scenarios)) {
        read.add(rows);
        stages.add(track.start(decoder, sample.shifts.get(member), rows, paths));
      }
    }
    return new Block(indices, advance, read, stages);
  }
}

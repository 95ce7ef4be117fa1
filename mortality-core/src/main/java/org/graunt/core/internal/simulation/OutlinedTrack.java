package org.graunt.core.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Estimate;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Span;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.RateBlock;
import org.graunt.numerics.kernel.Kernels;

/**
 * Simulates a baseline through its decoder's {@link Decoder.Outline}: all causes together at every
 * age, closed as one cause, and each cause at a few ages, its knots. Causes are worked out in a few
 * years too, ever further apart. In between, a cause's bounds stand in interpolated ratios to its
 * central rate.
 *
 * <p>The ages that a closure replaces get knots of their own. A path's shares there are the central
 * ones, tilted as that path's are at the last knot below them.
 */
final class OutlinedTrack {
  private static final int TAIL_SPACING = 10;

  /** Each year with causes lies about this many times as far ahead as the one before. */
  private static final double YEAR_SPACING = 1.5;

  private static final double[][][] NO_CAUSES = {};

  /** The years with causes, counted from the first projected one. */
  private final int[] detailed;

  private final Track track;
  private final Decoder.Outline outline;
  private final int[] knots;
  private final Axes modelled;
  private final Optional<ClosedYears> closedTotals;
  private final Workers<Space> workers;

  /** One thread's rows: those of all causes together, and those of the knots by cause. */
  record Space(Workspace totals, double[][][] causes) {}

  /** Returns the shortcut if the decoder offers one, and nothing acts on single causes. */
  static Optional<OutlinedTrack> of(UnitPaths unit, Track track, Settings settings) {
    boolean plain =
        settings.scenarios().size() == 1
            && track.isUntouchedByCause()
            && !settings.observedJumpOff()
            && !settings.centralMean()
            && !unit.hasSamples();
    return plain && track.axes().causeCount() > 1
        ? track
            .member()
            .fit()
            .decoder()
            .outline(track.member().data().axes())
            .map(outline -> new OutlinedTrack(track, outline, settings, unit.lanes()))
        : Optional.empty();
  }

  private OutlinedTrack(Track track, Decoder.Outline outline, Settings settings, int lanes) {
    Observations data = track.member().data().allCauses();
    this.track = track;
    this.outline = outline;
    this.knots = outline.ages();
    this.detailed =
        IntStream.iterate(
                track.years().size(), ahead -> ahead > 0, ahead -> (int) (ahead / YEAR_SPACING))
            .map(ahead -> ahead - 1)
            .sorted()
            .toArray();
    this.modelled = track.member().data().axes();
    List<Rates> totals =
        track.unclosed().stream()
            .map(rates -> Rates.of(rates.year(), data.axes(), (all, age) -> rates.total(age)))
            .toList();
    this.closedTotals = settings.closure().map(closure -> ClosedYears.of(closure, totals, data));
    this.workers =
        new Workers<>(
            settings.threads(),
            () ->
                new Space(
                    new Workspace(
                        data.axes(),
                        track.axes().withCauses(data.axes().causes()),
                        data.stratum().sex(),
                        settings.lifeTable(),
                        lanes),
                    new double[knots.length][modelled.causeCount()][lanes]));
  }

  Workers<Space> workers() {
    return workers;
  }

  Year year(int year) {
    return new Year(year);
  }

  /** One year. Its rows are all causes at every age, and then each cause at each point. */
  final class Year {
    private final int elapsed;
    private final boolean hasCauses;
    private final Rates unclosed;
    private final Rates central;
    private final Decoder.Outline.Year decoding;
    private final Optional<Closure.Closed> closure;

    /** The first position among the results' ages that the closure replaced. */
    private final int firstReplaced;

    /** How many knots are needed for the ages before it. */
    private final int kept;

    /** The positions of the knots among the replaced ages. */
    private final int[] tail;

    private Year(int year) {
      this.elapsed = year - track.years().first();
      this.hasCauses = Arrays.binarySearch(detailed, elapsed) >= 0;
      this.unclosed = track.unclosed().get(elapsed);
      this.central = track.central().get(elapsed);
      this.decoding = outline.year(year);
      this.closure = closedTotals.map(closed -> closed.years().get(elapsed));
      List<AgeBand> ages = central.axes().ages();
      int from = closure.map(Closure.Closed::from).orElse(Span.OPEN);
      this.firstReplaced = (int) ages.stream().filter(age -> age.first() < from).count();
      int lastBand = firstReplaced == 0 ? 0 : band(firstReplaced - 1);
      this.kept = 1 + (int) IntStream.of(knots).filter(knot -> knot < lastBand).count();
      this.tail =
          IntStream.range(firstReplaced, ages.size())
              .filter(age -> (age - firstReplaced) % TAIL_SPACING == 0 || age == ages.size() - 1)
              .toArray();
    }

    /** Returns the modelled band that holds one of the results' ages. */
    private int band(int age) {
      return modelled.bandOf(central.axes().ages().get(age).first());
    }

    int rows() {
      return row(hasCauses ? kept + tail.length : 0, 0);
    }

    private int row(int point, int cause) {
      return central.axes().ageCount() + point * modelled.causeCount() + cause;
    }

    /** Works out a block, stores its rows, and leaves its all-cause rates in the workspace. */
    void store(double[][] indices, Space space, int block, PathRows rows) {
      Workspace work = space.totals;
      double[][] decoded = new double[modelled.ageCount()][];
      Arrays.setAll(decoded, age -> work.decoded().row(0, age));
      decoding.decode(indices, decoded, hasCauses ? space.causes : NO_CAUSES);
      RateBlock closed = closure.map(work::close).orElse(work.decoded());
      for (int age = 0; age < work.totals().length; age++) {
        // Bands that are split cause by cause sum to slightly other rates than their total splits
        // into.
        double apart =
            closure.isEmpty() ? 1 : central.total(age) / closure.get().rates().rate(0, age);
        Kernels.affine(
            0, Double.isFinite(apart) ? apart : 1, closed.row(0, age), work.totals()[age]);
        rows.put(age, block, work.totals()[age]);
      }
      if (hasCauses) {
        storeCauses(space, block, rows);
      }
    }

    private void storeCauses(Space space, int block, PathRows rows) {
      for (int knot = 0; knot < kept; knot++) {
        for (int cause = 0; cause < modelled.causeCount(); cause++) {
          rows.put(row(knot, cause), block, space.causes[knot][cause]);
        }
      }
      for (int point = 0; point < tail.length; point++) {
        storeTail(point, space.causes[kept - 1], space.totals.totals()[tail[point]], block, rows);
      }
    }

    private void storeTail(
        int point, double[][] lastKnot, double[] total, int block, PathRows rows) {
      double[] weights = new double[lastKnot.length];
      double[] scale = new double[total.length];
      for (int cause = 0; cause < weights.length; cause++) {
        double there = unclosed.rate(cause, knots[kept - 1]);
        weights[cause] = there > 0 ? central.rate(cause, tail[point]) / there : 0;
        Kernels.addScaled(weights[cause], lastKnot[cause], scale);
      }
      Kernels.divide(total, scale, scale);
      double[] rate = new double[total.length];
      for (int cause = 0; cause < weights.length; cause++) {
        Kernels.affine(0, weights[cause], lastKnot[cause], rate);
        Kernels.multiply(rate, scale, rate);
        rows.put(row(kept + point, cause), block, rate);
      }
    }

    /** Returns the central value of a row. */
    double value(int row) {
      int ages = central.axes().ageCount();
      if (row < ages) {
        return central.total(row);
      }
      int point = (row - ages) / modelled.causeCount();
      int cause = (row - ages) % modelled.causeCount();
      return point < kept
          ? unclosed.rate(cause, knots[point])
          : central.rate(cause, tail[point - kept]);
    }

    /** Bounds the all-cause rates, and with causes theirs in this year and those since the last. */
    void bound(Estimate[] byRow, Bounds bounds) {
      Axes axes = central.axes();
      for (int age = 0; age < axes.ageCount(); age++) {
        bounds.set(
            elapsed, TrackResult.cell(axes, -1, age), byRow[age].lower(), byRow[age].upper());
      }
      for (int age = 0; hasCauses && age < axes.ageCount(); age++) {
        double point =
            age < firstReplaced ? position(knots, band(age)) : kept + position(tail, age);
        for (int cause = 0; cause < axes.causeCount(); cause++) {
          Estimate below = byRow[row((int) point, cause)];
          Estimate above = byRow[row((int) Math.ceil(point), cause)];
          boundSinceLast(
              cause, age, between(below, above, point % 1, central.rate(cause, age)), bounds);
        }
      }
    }

    private void boundSinceLast(int cause, int age, Estimate now, Bounds bounds) {
      int cell = TrackResult.cell(central.axes(), cause, age);
      bounds.set(elapsed, cell, now.lower(), now.upper());
      int last = detailed[Math.max(0, Arrays.binarySearch(detailed, elapsed) - 1)];
      Estimate then = bounds.around(track.central().get(last).rate(cause, age), last, cell);
      for (int year = last + 1; year < elapsed; year++) {
        double part = (double) (year - last) / (elapsed - last);
        Estimate rate = between(then, now, part, track.central().get(year).rate(cause, age));
        bounds.set(year, cell, rate.lower(), rate.upper());
      }
    }
  }

  /**
   * Gives a value the bounds whose ratios to it lie part of the way between those of two others.
   */
  private static Estimate between(Estimate first, Estimate second, double part, double value) {
    return new Estimate(
        value,
        value * ratio(first, second, part, Estimate::lower),
        value * ratio(first, second, part, Estimate::upper));
  }

  /** Returns the fractional place of a value among rising ones that enclose it. */
  private static double position(int[] rising, int value) {
    int found = Arrays.binarySearch(rising, value);
    if (found >= 0) {
      return found;
    }
    int below = -found - 2;
    return below + (double) (value - rising[below]) / (rising[below + 1] - rising[below]);
  }

  private static double ratio(
      Estimate below, Estimate above, double part, ToDoubleFunction<Estimate> bound) {
    double first = below.value() > 0 ? bound.applyAsDouble(below) / below.value() : 1;
    double second = above.value() > 0 ? bound.applyAsDouble(above) / above.value() : 1;
    return part == 0 || first == 0 ? first : first * Math.pow(second / first, part);
  }
}

package org.graunt.core.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
 * age, closed as one cause, and each cause at a few ages, its {@link Knots}. Causes are worked out
 * in a few years too, ever further apart. Rates are bounded at the knots alone, and interpolated.
 *
 * <p>The ages that a closure replaces get knots of their own. A path's shares there are the central
 * ones, tilted as that path's are at the last knot below them.
 */
final class OutlinedTrack {
  private static final int TAIL_SPACING = 5;

  /** Each year with causes lies about this many times as far ahead as the one before. */
  private static final double YEAR_SPACING = 1.5;

  private static final double[][][] NO_CAUSES = {};

  /** The years with causes, counted from the first projected one. */
  private final int[] detailed;

  private final Track track;
  private final Decoder.Outline outline;
  private final Knots knots;

  /** How many causes have rows of their own: none, if there is only one. */
  private final int causes;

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
    return plain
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
    this.knots = new Knots(outline.ages());
    this.causes = track.axes().causeCount() > 1 ? track.axes().causeCount() : 0;
    this.detailed =
        IntStream.iterate(
                track.years().size(), ahead -> ahead > 0, ahead -> (int) (ahead / YEAR_SPACING))
            .map(ahead -> ahead - 1)
            .sorted()
            .toArray();
    this.modelled = track.member().data().axes();
    this.closedTotals =
        causes == 0
            ? track.closed()
            : settings.closure().map(closure -> closeTotals(closure, data));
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
                    new double[knots.count()][causes][lanes]));
  }

  private ClosedYears closeTotals(Closure closure, Observations data) {
    List<Rates> totals =
        track.unclosed().stream()
            .map(rates -> Rates.of(rates.year(), data.axes(), (all, age) -> rates.total(age)))
            .toList();
    return ClosedYears.of(closure, totals, data);
  }

  Workers<Space> workers() {
    return workers;
  }

  Year year(int year) {
    return new Year(year);
  }

  /**
   * One year. Its points are the knots that it keeps and then those of its tail. Its rows are all
   * causes at each point, and then each cause likewise.
   */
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
    private final Knots tail;

    /**
     * Bands that are split cause by cause sum to slightly other rates than their total splits into.
     * This is their ratio by age.
     */
    private final double[] apart;

    private Year(int year) {
      this.elapsed = year - track.years().first();
      this.hasCauses = causes > 0 && Arrays.binarySearch(detailed, elapsed) >= 0;
      this.unclosed = track.unclosed().get(elapsed);
      this.central = track.central().get(elapsed);
      this.decoding = outline.year(year);
      this.closure = closedTotals.map(closed -> closed.years().get(elapsed));
      List<AgeBand> ages = central.axes().ages();
      int from = closure.map(Closure.Closed::from).orElse(Span.OPEN);
      this.firstReplaced = (int) ages.stream().filter(age -> age.first() < from).count();
      int lastBand = firstReplaced == 0 ? 0 : band(firstReplaced - 1);
      this.kept = 1 + (int) Math.ceil(knots.place(lastBand));
      this.tail =
          new Knots(
              IntStream.range(firstReplaced, ages.size())
                  .filter(
                      age -> (age - firstReplaced) % TAIL_SPACING == 0 || age == ages.size() - 1)
                  .toArray());
      this.apart = central.totals();
      for (int age = 0; age < apart.length; age++) {
        double ratio = closure.isEmpty() ? 1 : apart[age] / closure.get().rates().rate(0, age);
        apart[age] = Double.isFinite(ratio) ? ratio : 1;
      }
    }

    /** Returns the modelled band that holds one of the results' ages. */
    private int band(int age) {
      return modelled.bandOf(central.axes().ages().get(age).first());
    }

    private int points() {
      return kept + tail.count();
    }

    int rows() {
      return row(0, hasCauses ? causes : 0);
    }

    /** The cause −1 stands for all. */
    private int row(int point, int cause) {
      return (cause + 1) * points() + point;
    }

    /** Works out a block, stores its rows, and leaves its all-cause rates in the workspace. */
    void store(double[][] indices, Space space, int block, PathRows rows) {
      Workspace work = space.totals;
      double[][] decoded = new double[modelled.ageCount()][];
      Arrays.setAll(decoded, age -> work.decoded().row(0, age));
      decoding.decode(indices, decoded, hasCauses ? space.causes : NO_CAUSES);
      RateBlock closed = closure.map(work::close).orElse(work.decoded());
      for (int age = 0; age < work.totals().length; age++) {
        Kernels.affine(0, apart[age], closed.row(0, age), work.totals()[age]);
      }
      for (int point = 0; point < points(); point++) {
        rows.put(
            point,
            block,
            point < kept ? decoded[knots.get(point)] : work.totals()[tail.get(point - kept)]);
      }
      if (hasCauses) {
        storeCauses(space, block, rows);
      }
    }

    private void storeCauses(Space space, int block, PathRows rows) {
      for (int knot = 0; knot < kept; knot++) {
        for (int cause = 0; cause < causes; cause++) {
          rows.put(row(knot, cause), block, space.causes[knot][cause]);
        }
      }
      for (int point = 0; point < tail.count(); point++) {
        storeTail(
            point, space.causes[kept - 1], space.totals.totals()[tail.get(point)], block, rows);
      }
    }

    private void storeTail(
        int point, double[][] lastKnot, double[] total, int block, PathRows rows) {
      double[] weights = new double[lastKnot.length];
      double[] scale = new double[total.length];
      for (int cause = 0; cause < weights.length; cause++) {
        double there = unclosed.rate(cause, knots.get(kept - 1));
        weights[cause] = there > 0 ? central.rate(cause, tail.get(point)) / there : 0;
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
      int point = row % points();
      int cause = row / points() - 1;
      Rates rates = point < kept ? unclosed : central;
      int age = point < kept ? knots.get(point) : tail.get(point - kept);
      return cause < 0 ? rates.total(age) : rates.rate(cause, age);
    }

    /** Bounds the all-cause rates, and with causes theirs in this year and those since the last. */
    void bound(Estimate[] byRow, Bounds bounds) {
      Axes axes = central.axes();
      for (int age = 0; age < axes.ageCount(); age++) {
        double place = age < firstReplaced ? knots.place(band(age)) : kept + tail.place(age);
        Estimate all = at(place, -1, byRow, central.total(age));
        bounds.set(elapsed, TrackResult.cell(axes, -1, age), all.lower(), all.upper());
        if (causes == 0) {
          bounds.set(elapsed, TrackResult.cell(axes, 0, age), all.lower(), all.upper());
        }
        for (int cause = 0; hasCauses && cause < causes; cause++) {
          boundSinceLast(cause, age, at(place, cause, byRow, central.rate(cause, age)), bounds);
        }
      }
    }

    private Estimate at(double place, int cause, Estimate[] byRow, double value) {
      return Knots.at(place, point -> byRow[row(point, cause)], value);
    }

    private void boundSinceLast(int cause, int age, Estimate now, Bounds bounds) {
      int cell = TrackResult.cell(central.axes(), cause, age);
      bounds.set(elapsed, cell, now.lower(), now.upper());
      int last = detailed[Math.max(0, Arrays.binarySearch(detailed, elapsed) - 1)];
      Estimate then = bounds.around(track.central().get(last).rate(cause, age), last, cell);
      for (int year = last + 1; year < elapsed; year++) {
        double part = (double) (year - last) / (elapsed - last);
        Estimate rate = Knots.between(then, now, part, track.central().get(year).rate(cause, age));
        bounds.set(year, cell, rate.lower(), rate.upper());
      }
    }
  }
}

package org.graunt.improvement.internal.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.spi.Fit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.core.model.DeathCounts;
import org.graunt.numerics.matrix.Cholesky;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.spline.Differences;

/**
 * Whittaker and Henderson's graduation of log q over age and year, and the scale that follows from
 * it.
 */
public final class MpGraduation {
  /** The ages that are graduated, as far as the data have them. */
  public static final Span AGES = new Span(15, 97);

  private static final int ORDER = 3;
  private static final double AGE_SMOOTHING = 400;
  private static final double YEAR_SMOOTHING = 100;

  /**
   * The last years of a graduation are its least reliable, so the projection starts before them.
   */
  private static final int STEP_BACK = 2;

  private static final int OLDEST_TARGET = 115;

  /**
   * With fewer deaths in a typical cell, noise outlasts a smoothing that was chosen for the United
   * States.
   */
  private static final double FEW_DEATHS = 100;

  private final Grid grid;
  private final DeathCounts counts;

  /** The shorter axis is the inner one, which keeps the band of the equations narrow. */
  private final int ageStride;

  private final int yearStride;

  private MpGraduation(Grid grid) {
    this.grid = grid;
    this.counts = grid.counts();
    boolean agesInside = counts.ages() <= counts.years();
    this.ageStride = agesInside ? 1 : counts.years();
    this.yearStride = agesInside ? counts.ages() : 1;
  }

  public static Fit fit(Grid grid, ByAge longTermRate) {
    return new MpGraduation(grid).fit(longTermRate);
  }

  private Fit fit(ByAge longTermRate) {
    int cells = counts.ages() * counts.years();
    SymmetricMatrix weights = new SymmetricMatrix(cells, 0);
    double[] weighted = new double[cells];
    double meanExposure = usable(counts.exposures()).average().orElseThrow();
    for (int age = 0; age < counts.ages(); age++) {
      for (int t = 0; t < counts.years(); t++) {
        double weight = counts.exposures()[age][t] / meanExposure;
        if (weight > 0) {
          weights.add(cell(age, t), cell(age, t), weight);
          weighted[cell(age, t)] =
              weight * MpScale.logProbability(Math.exp(counts.logRate(age, t)));
        }
      }
    }
    SymmetricMatrix system = penalty();
    system.addScaled(1, weights);
    Cholesky factor = system.factor().orElseThrow(this::undetermined);
    double[] smooth = factor.solve(weighted);

    int jumpOff = grid.lastUsableYear() - STEP_BACK;
    int last = jumpOff - grid.years().first();
    double[][] history =
        Matrices.tabulate(
            counts.ages(),
            last,
            (age, t) -> -Math.expm1(smooth[cell(age, t + 1)] - smooth[cell(age, t)]));
    double[] longTerm =
        IntStream.rangeClosed(0, OLDEST_TARGET).mapToDouble(longTermRate::at).toArray();
    double[] atJumpOff =
        IntStream.range(0, counts.ages()).mapToDouble(age -> smooth[cell(age, last)]).toArray();
    Scale scale = new MpScale(grid.ages().first(), jumpOff, history, longTerm);
    return new Surface(grid, scale, jumpOff, atJumpOff)
        .fit(factor.traceOfSolve(weights), true, findings(jumpOff));
  }

  private int cell(int age, int t) {
    return age * ageStride + t * yearStride;
  }

  private SymmetricMatrix penalty() {
    SymmetricMatrix penalty =
        new SymmetricMatrix(
            counts.ages() * counts.years(), ORDER * Math.max(ageStride, yearStride));
    for (int t = 0; t < counts.years(); t++) {
      Differences.addTo(penalty, ORDER, AGE_SMOOTHING, cell(0, t), counts.ages(), ageStride);
    }
    for (int age = 0; age < counts.ages(); age++) {
      Differences.addTo(penalty, ORDER, YEAR_SMOOTHING, cell(age, 0), counts.years(), yearStride);
    }
    return penalty;
  }

  /** Returns the values of the cells with weight. */
  private DoubleStream usable(double[][] values) {
    return IntStream.range(0, counts.ages())
        .boxed()
        .flatMapToDouble(
            age ->
                IntStream.range(0, counts.years())
                    .filter(t -> counts.exposures()[age][t] > 0)
                    .mapToDouble(t -> values[age][t]));
  }

  private Findings findings(int jumpOff) {
    Stratum stratum = grid.data().stratum();
    double[] deaths = usable(counts.deaths()).sorted().toArray();
    List<String> warnings = new ArrayList<>();
    if (deaths[0] == 0) {
      warnings.add(
          stratum
              + ": soa-mp takes logarithms, so it reads a cell without deaths as half a death.");
    }
    if (deaths[deaths.length / 2] < FEW_DEATHS) {
      warnings.add(
          "%s: most cells have under %s deaths, and the smoothing of soa-mp suits a far larger population. Its first improvements are largely noise: apci weighs the deaths."
              .formatted(stratum, (int) FEW_DEATHS));
    }
    return Findings.of(
            Rows.Statistic.table(List.of(Scope.of(stratum).statistic("jump_off_year", jumpOff))))
        .warn(warnings);
  }

  private BadInputException undetermined() {
    return new BadInputException(
        "too many cells of %s are missing for soa-mp to graduate the rest."
            .formatted(grid.data().stratum()),
        "Select ages and years that have data, with data.ages and data.years.");
  }
}

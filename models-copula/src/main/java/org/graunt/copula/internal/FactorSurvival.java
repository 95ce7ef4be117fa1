package org.graunt.copula.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The Gaussian and t copulas whose correlations come from one common factor. A life survives cause
 * i while (b(i)·Z + √(1 − b(i)²)·ε(i))/R stays below a quantile a(i), where Z and ε are standard
 * normal, and R is 1 or √(χ²/ν). Given Z and R the causes are independent, so K is an integral in
 * one or two dimensions whatever their number.
 *
 * <p>The integral is taken by the trapezoid rule in Z and log R, which converges exponentially for
 * such integrands. It runs outwards until the nodes no longer matter.
 */
final class FactorSurvival implements JointSurvival {
  /** The step as a multiple of the integrand's narrowest standard deviation. */
  private static final double STEP = 1.15;

  private static final double LONGEST_LOG_SCALE_STEP = 0.3;
  private static final double NEGLIGIBLE = 1e-9;
  private static final double LARGEST_HAZARD = 100;

  /** Rarer causes do not lengthen the walk any further. */
  private static final double RAREST = 1e-12;

  /** Simulated paths need fewer digits, so their nodes lie this many times as far apart. */
  private static final double COARSENESS = 1.4;

  private static final double LIGHTEST_COARSE_NODE = 1e-14;

  private final Threshold threshold;
  private final double[] perResidual;
  private final double[] pulls;
  private final Nodes factor;
  private final Nodes scale;
  private final List<Node> coarse = new ArrayList<>();
  private final FactorTables tables;

  /** A value of R and one of Z, given which the causes are independent. */
  record Node(double logWeight, double r, double z) {}

  /** The nodes of one variable, from the heaviest down, with weights relative to the heaviest. */
  private record Nodes(double[] values, double[] weights) {
    static Nodes of(double step, DoubleUnaryOperator logWeight, DoubleUnaryOperator value) {
      DoubleUnaryOperator weight = x -> Math.exp(logWeight.applyAsDouble(x));
      DoublePredicate counts = x -> weight.applyAsDouble(x) > Double.MIN_NORMAL;
      List<Double> points =
          DoubleStream.concat(
                  DoubleStream.iterate(0, counts, x -> x - step),
                  DoubleStream.iterate(step, counts, x -> x + step))
              .boxed()
              .sorted(Comparator.comparingDouble(x -> -logWeight.applyAsDouble(x)))
              .toList();
      return new Nodes(
          points.stream().mapToDouble(value::applyAsDouble).toArray(),
          points.stream().mapToDouble(weight::applyAsDouble).toArray());
    }
  }

  private FactorSurvival(double[] loadings, Threshold threshold, DoubleFunction<Nodes> scales) {
    this.threshold = threshold;
    this.perResidual = DoubleStream.of(loadings).map(b -> 1 / Math.sqrt(1 - b * b)).toArray();
    this.pulls = DoubleStream.of(loadings).map(b -> b / Math.sqrt(1 - b * b)).toArray();
    double precision = 1 + DoubleStream.of(pulls).map(pull -> pull * pull).sum();
    DoubleFunction<Nodes> factors =
        wider -> Nodes.of(wider * STEP / Math.sqrt(precision), z -> -z * z / 2, z -> z);
    this.factor = factors.apply(1);
    this.scale = scales.apply(1);
    addCoarse(scales.apply(COARSENESS), factors.apply(COARSENESS));
    this.tables = new FactorTables(this);
  }

  private void addCoarse(Nodes scales, Nodes factors) {
    for (int r = 0; r < scales.values.length; r++) {
      for (int z = 0; z < factors.values.length; z++) {
        double weight = scales.weights[r] * factors.weights[z];
        if (weight > LIGHTEST_COARSE_NODE) {
          coarse.add(new Node(Math.log(weight), scales.values[r], factors.values[z]));
        }
      }
    }
  }

  static FactorSurvival gaussian(double[] loadings) {
    return new FactorSurvival(
        loadings, Threshold.normal(), wider -> new Nodes(new double[] {1}, new double[] {1}));
  }

  static FactorSurvival student(double[] loadings, double degrees) {
    double step = Math.min(LONGEST_LOG_SCALE_STEP, 1 / Math.sqrt(2 * degrees));
    return new FactorSurvival(
        loadings,
        Threshold.student(degrees),
        wider -> Nodes.of(wider * step, x -> degrees * (x - Math.expm1(2 * x) / 2), Math::exp));
  }

  FactorTables tables() {
    return tables;
  }

  /** Returns the nodes that serve simulated paths. */
  List<Node> coarseNodes() {
    return coarse;
  }

  /** Returns about the net hazard at which the quantile falls to a value. */
  double hazardAt(double quantile) {
    return DoubleStream.iterate(1, hazard -> hazard + 0.25)
        .filter(hazard -> threshold.at(hazard).value() < quantile)
        .findFirst()
        .orElseThrow();
  }

  /** Returns how strongly the factor moves a cause, in units of the cause's own noise. */
  double pull(int cause) {
    return pulls[cause];
  }

  /**
   * Works out a cause's law at each coarse node.
   *
   * @param logSurvivals receives its log survival, over the net hazard
   * @param intensities receives the derivative of its hazard by the net hazard
   */
  void condition(int cause, double netHazard, double[] logSurvivals, double[] intensities) {
    Threshold.Point point = threshold.at(netHazard);
    for (int node = 0; node < coarse.size(); node++) {
      double stretch = perResidual[cause] * coarse.get(node).r;
      double margin = point.value() * stretch - pulls[cause] * coarse.get(node).z;
      double tail = NormalTail.tail(Math.abs(margin));
      double survives = margin < 0 ? tail : 1 - tail;
      double log = margin < 0 ? Math.log(tail) : Math.log1p(-tail);
      double mills = survives > 0 ? NormalTail.density(Math.abs(margin)) / survives : -margin;
      logSurvivals[node] = (survives > 0 ? log : -margin * margin / 2) / netHazard;
      intensities[node] = point.fall() * stretch * mills;
    }
  }

  /** Where K would underflow, −log K goes on in proportion to the hazards, as it tends to. */
  @Override
  public double hazard(double[] netHazards, double[] slopes) {
    double largest = 0;
    for (double hazard : netHazards) {
      largest = Math.max(largest, hazard);
    }
    if (!Double.isFinite(largest)) {
      return Double.NaN;
    }
    for (double shrink = Math.min(1, LARGEST_HAZARD / largest); ; shrink /= 2) {
      double hazard = integrate(netHazards, shrink, slopes);
      if (hazard != Double.POSITIVE_INFINITY) {
        return hazard / shrink;
      }
    }
  }

  private double integrate(double[] netHazards, double shrink, double[] slopes) {
    double[] limits = new double[slopes.length];
    double[] falls = new double[slopes.length];
    double rarest = 1;
    for (int cause = 0; cause < limits.length; cause++) {
      limits[cause] = Double.POSITIVE_INFINITY;
      if (netHazards[cause] != 0) {
        Threshold.Point point = threshold.at(shrink * netHazards[cause]);
        limits[cause] = point.value() * perResidual[cause];
        falls[cause] = point.fall() * perResidual[cause];
        rarest = Math.min(rarest, Math.max(RAREST, netHazards[cause]));
      }
    }
    Sums sums = new Sums(limits, rarest);
    for (int r = 0; r < scale.values.length && sums.needs(scale.weights[r]); r++) {
      for (int z = 0;
          z < factor.values.length && sums.needs(scale.weights[r] * factor.weights[z]);
          z++) {
        sums.add(scale.weights[r] * factor.weights[z], scale.values[r], factor.values[z]);
      }
    }
    Arrays.setAll(slopes, cause -> falls[cause] * (sums.dying[cause] / sums.alive));
    return Math.log1p(sums.dead / sums.alive);
  }

  /** The weights of the living and the dead, kept apart so that both stay exact when small. */
  private final class Sums {
    private final double[] limits;
    private final double rarest;
    private final double[] intensities;
    private final double[] dying;
    private double alive;
    private double dead;

    Sums(double[] limits, double rarest) {
      this.limits = limits;
      this.rarest = rarest;
      this.intensities = new double[limits.length];
      this.dying = new double[limits.length];
    }

    boolean needs(double weight) {
      return weight > NEGLIGIBLE * (alive < rarest ? alive : rarest);
    }

    void add(double weight, double r, double z) {
      double living = weight;
      for (int cause = 0; cause < limits.length && living > 0; cause++) {
        double margin = limits[cause] * r - pulls[cause] * z;
        double tail = NormalTail.tail(Math.abs(margin));
        double survives = margin < 0 ? tail : 1 - tail;
        dead += living * (margin < 0 ? 1 - tail : tail);
        living *= survives;
        intensities[cause] = NormalTail.density(Math.abs(margin)) / survives;
      }
      if (living > 0) {
        alive += living;
        for (int cause = 0; cause < limits.length; cause++) {
          dying[cause] += living * r * intensities[cause];
        }
      }
    }
  }
}

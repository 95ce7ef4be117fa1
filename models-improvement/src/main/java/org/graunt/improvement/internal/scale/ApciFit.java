package org.graunt.improvement.internal.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.spi.Fit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.core.model.DeathCounts;
import org.graunt.numerics.fit.PenalisedFit;
import org.graunt.numerics.fit.Regression;
import org.graunt.numerics.fit.Response;
import org.graunt.numerics.matrix.Cholesky;
import org.graunt.numerics.matrix.Matrices;
import org.graunt.numerics.matrix.SymmetricMatrix;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.numerics.spline.Differences;

/**
 * The penalised Poisson fit of log m = α(x) + β(x)·(t − mean t) + κ(t) + γ(t − x), and the scale
 * that follows from it.
 */
public final class ApciFit {
  /** The ages that are fitted, as far as the data have them. */
  public static final Span AGES = new Span(20, 100);

  private static final double ALPHA_SMOOTHING = 1e7;
  private static final double BETA_SMOOTHING = 1e9;
  private static final double GAMMA_SMOOTHING = 1e7;
  private static final int OLDEST_TARGET = 130;

  /** The share of a single long-term rate that holds at each age. */
  private static final ByAge LONG_TERM_TAPER = ByAge.of(Map.of(85, 1.0, 110, 0.0));

  /** The coefficients of one term: where they start, and the ages or years that they stand for. */
  private record Term(String name, int first, int firstLabel, int size) {
    int at(int label) {
      return first + label - firstLabel;
    }

    Term next(String other, int label, int count) {
      return new Term(other, first + size, label, count);
    }
  }

  private final Grid grid;
  private final Term alpha;
  private final Term beta;
  private final Term kappa;
  private final Term gamma;
  private final int size;
  private final double meanYear;
  private final Regression regression;
  private final PenalisedFit.Solution solution;

  /**
   * Fits the model.
   *
   * @param smoothing the common logarithm of the penalty on κ
   * @param weights of the years whose weight is not 1
   */
  public ApciFit(Grid grid, double smoothing, Map<Integer, Double> weights) {
    Span ages = grid.ages();
    Span years = grid.years();
    this.grid = grid;
    this.alpha = new Term("alpha", 0, ages.first(), ages.size());
    this.beta = alpha.next("beta", ages.first(), ages.size());
    this.kappa = beta.next("kappa", years.first(), years.size());
    this.gamma = kappa.next("gamma", years.first() - ages.last(), years.size() + ages.size() - 1);
    this.size = gamma.first + gamma.size;
    this.meanYear = (years.first() + years.last()) / 2.0;
    this.regression = regression(weights);
    SymmetricMatrix penalty = new SymmetricMatrix(size, 3);
    Differences.addTo(penalty, 3, ALPHA_SMOOTHING, alpha.first, alpha.size, 1);
    Differences.addTo(penalty, 3, BETA_SMOOTHING, beta.first, beta.size, 1);
    Differences.addTo(penalty, 2, Math.pow(10, smoothing), kappa.first, kappa.size, 1);
    Differences.addTo(penalty, 3, GAMMA_SMOOTHING, gamma.first, gamma.size, 1);
    this.solution =
        regression.fit(fit -> fit.penalty(penalty).orthogonalTo(constraints()).tolerance(1e-4));
  }

  private Regression regression(Map<Integer, Double> weights) {
    Regression cells = new Regression(Response.POISSON, size);
    DeathCounts counts = grid.counts();
    for (int t = 0; t < counts.years(); t++) {
      int year = grid.years().first() + t;
      double weight = weights.getOrDefault(year, 1.0);
      for (int row = 0; row < counts.ages(); row++) {
        int age = grid.ages().first() + row;
        cells.addSparse(
            weight * counts.deaths()[row][t],
            weight * counts.exposures()[row][t],
            new int[] {alpha.at(age), beta.at(age), kappa.at(year), gamma.at(year - age)},
            new double[] {1, year - meanYear, 1, 1});
      }
    }
    return cells;
  }

  private List<double[]> constraints() {
    return List.of(
        power(kappa, 0), power(kappa, 1), power(gamma, 0), power(gamma, 1), power(gamma, 2));
  }

  private double[] power(Term term, int degree) {
    double[] vector = new double[size];
    for (int i = 0; i < term.size; i++) {
      vector[term.first + i] = Math.pow(i - (term.size - 1) / 2.0, degree);
    }
    return vector;
  }

  private double value(Term term, int label) {
    return solution.coefficients()[term.at(label)];
  }

  /**
   * Projects the fit. A long-term rate that is one number tapers with age, and one by age stands as
   * it is.
   */
  public Fit projected(ByAge longTermRate, double addition) {
    int first = grid.ages().first();
    int second = grid.years().first() + 1;
    int last = grid.years().last();
    double[][] agePeriod =
        Matrices.tabulate(
            alpha.size,
            kappa.size - 1,
            (x, t) -> -value(beta, first + x) + fall(kappa, second + t));
    double[][] cohort =
        Matrices.tabulate(
            alpha.size, kappa.size - 1, (x, t) -> fall(gamma, second + t - first - x));
    boolean tapers = longTermRate.values().size() == 1;
    double[] longTerm =
        IntStream.rangeClosed(0, OLDEST_TARGET)
            .mapToDouble(age -> longTermRate.at(age) * (tapers ? LONG_TERM_TAPER.at(age) : 1))
            .toArray();
    double[] logRates =
        grid.ages().stream()
            .mapToDouble(
                age ->
                    value(alpha, age)
                        + value(beta, age) * (last - meanYear)
                        + value(kappa, last)
                        + value(gamma, last - age))
            .toArray();
    return new Surface(
            grid, new ApciScale(first, last, agePeriod, cohort, addition, longTerm), last, logRates)
        .fit(effectiveParameters(), solution.converged(), parameters());
  }

  private double fall(Term term, int label) {
    return value(term, label - 1) - value(term, label);
  }

  /** The trace of the hat matrix, with the variance that the constraints remove taken out. */
  private double effectiveParameters() {
    Cholesky curvature = solution.curvature().orElseThrow(this::undetermined);
    SymmetricMatrix information = SymmetricMatrix.dense(size);
    regression.score(solution.coefficients(), information);
    double trace = curvature.traceOfSolve(information);
    List<double[]> removed = new ArrayList<>();
    for (double[] constraint : constraints()) {
      double[] direction = curvature.solve(constraint);
      for (double[] earlier : removed) {
        Vectors.addScaled(-Vectors.dot(earlier, constraint), earlier, direction);
      }
      double[] unit = Vectors.scaled(1 / Math.sqrt(Vectors.dot(direction, constraint)), direction);
      trace -= Vectors.dot(unit, information.times(unit));
      removed.add(unit);
    }
    return trace;
  }

  private BadInputException undetermined() {
    return new BadInputException(
        "too few cells of %s have weight for apci to be fitted.".formatted(grid.data().stratum()),
        "Give more years a weight above 0, or select ages and years that have deaths.");
  }

  private Findings parameters() {
    Scope scope = Scope.of(grid.data().stratum());
    List<Rows.Parameter> rows = new ArrayList<>();
    for (Term term : List.of(alpha, beta, kappa, gamma)) {
      for (int label = term.firstLabel; label < term.firstLabel + term.size; label++) {
        rows.add(
            scope.parameter(term.name, Integer.toString(label), value(term, label), Double.NaN));
      }
    }
    return Findings.of(Rows.Parameter.table(rows));
  }
}

package org.graunt.leecarter.internal.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.core.model.DeathCounts;
import org.graunt.numerics.matrix.SymmetricMatrix;

/**
 * The predictor η of one cause as a function of a flat vector of parameters: each age's level and
 * free loadings, then g by knot, then each year's indices. That order leaves the most leading zeros
 * in the information matrix. Terms are numbered with the period terms first and the cohort last.
 */
final class Predictor {
  /** A cell with weight. */
  record Cell(int age, int t, double deaths, double size, CohortGrid.Weights cohort) {}

  /** The derivatives of one cell's η that are not 0. */
  static final class Gradient {
    private final int[] positions;
    private final double[] values;
    private int count;

    private Gradient(int capacity) {
      positions = new int[capacity];
      values = new double[capacity];
    }

    private void put(int position, double value) {
      positions[count] = position;
      values[count++] = value;
    }

    /** Adds a cell to the score and to the information. */
    void addTo(double[] score, double residual, SymmetricMatrix information, double variance) {
      for (int i = 0; i < count; i++) {
        score[positions[i]] += residual * values[i];
      }
      information.addOuter(positions, values, count, variance);
    }
  }

  private static final int FIXED = -1;

  private final Structure structure;
  private final CohortGrid grid;
  private final List<Cell> cells = new ArrayList<>();
  private final double[][] fixedLoadings;

  /** Where each term's loading lies among an age's parameters. */
  private final int[] slots;

  private final int periods;
  private final int perAge;
  private final int firstKnot;
  private final int firstYear;

  Predictor(Structure structure, Axes axes, CohortGrid grid) {
    this.structure = structure;
    this.grid = grid;
    List<Loading> loadings = structure.loadings();
    this.fixedLoadings = loadings.stream().map(b -> b.on(axes)).toArray(double[][]::new);
    this.slots = new int[loadings.size()];
    int next = structure.level() ? 1 : 0;
    for (int term = 0; term < slots.length; term++) {
      slots[term] = loadings.get(term).isFree() ? next++ : FIXED;
    }
    this.periods = structure.periods().size();
    this.perAge = next;
    this.firstKnot = perAge * axes.ageCount();
    this.firstYear = firstKnot + (structure.cohort().isPresent() ? grid.knots() : 0);
    DeathCounts counts = grid.counts();
    DeathLaw likelihood = structure.law();
    for (int age = 0; age < counts.ages(); age++) {
      for (int t = 0; t < counts.years(); t++) {
        double deaths = counts.deaths()[age][t];
        if (counts.exposures()[age][t] > 0) {
          double size = likelihood.size(deaths, counts.exposures()[age][t]);
          cells.add(new Cell(age, t, deaths, size, grid.weights(age, t)));
        }
      }
    }
  }

  Structure structure() {
    return structure;
  }

  CohortGrid grid() {
    return grid;
  }

  List<Cell> cells() {
    return cells;
  }

  int size() {
    return firstYear + periods * grid.counts().years();
  }

  boolean hasCohort() {
    return slots.length > periods;
  }

  /** Returns the terms whose loadings are estimated. */
  int[] freeTerms() {
    return IntStream.range(0, slots.length).filter(term -> slots[term] != FIXED).toArray();
  }

  int knotPosition(int knot) {
    return firstKnot + knot;
  }

  int loadingPosition(int term, int age) {
    return age * perAge + slots[term];
  }

  private int indexPosition(int term, int t) {
    return firstYear + t * periods + term;
  }

  double level(double[] parameters, int age) {
    return structure.level() ? parameters[age * perAge] : 0;
  }

  double loading(double[] parameters, int term, int age) {
    return slots[term] == FIXED ? fixedLoadings[term][age] : parameters[loadingPosition(term, age)];
  }

  double index(double[] parameters, int term, int t) {
    return parameters[indexPosition(term, t)];
  }

  double cohortEffect(double[] parameters, CohortGrid.Weights weights) {
    double effect = 0;
    for (int i = 0; i < weights.values().length; i++) {
      effect += weights.values()[i] * parameters[knotPosition(weights.first() + i)];
    }
    return effect;
  }

  /** Returns what a term's loading multiplies in a cell. */
  private double factor(double[] parameters, int term, Cell cell) {
    return term < periods ? index(parameters, term, cell.t) : cohortEffect(parameters, cell.cohort);
  }

  double value(double[] parameters, Cell cell) {
    double value = level(parameters, cell.age);
    for (int term = 0; term < slots.length; term++) {
      value += loading(parameters, term, cell.age) * factor(parameters, term, cell);
    }
    return value;
  }

  Gradient newGradient() {
    return new Gradient(perAge + grid.knots() + periods);
  }

  /** Writes a cell's derivatives in rising order of position, with or without the loadings'. */
  void differentiate(double[] parameters, Cell cell, boolean inLoadings, Gradient gradient) {
    gradient.count = 0;
    if (structure.level()) {
      gradient.put(cell.age * perAge, 1);
    }
    for (int term = 0; inLoadings && term < slots.length; term++) {
      if (slots[term] != FIXED) {
        gradient.put(loadingPosition(term, cell.age), factor(parameters, term, cell));
      }
    }
    for (int i = 0; hasCohort() && i < cell.cohort.values().length; i++) {
      gradient.put(
          knotPosition(cell.cohort.first() + i),
          cell.cohort.values()[i] * loading(parameters, periods, cell.age));
    }
    for (int term = 0; term < periods; term++) {
      gradient.put(indexPosition(term, cell.t), loading(parameters, term, cell.age));
    }
  }

  /**
   * Turns expected information into observed: η has a second derivative in each free b and its k.
   */
  void addCurvature(Cell cell, double residual, SymmetricMatrix information) {
    for (int term = 0; term < slots.length; term++) {
      if (slots[term] == FIXED) {
        continue;
      }
      int loading = loadingPosition(term, cell.age);
      if (term < periods) {
        information.add(indexPosition(term, cell.t), loading, -residual);
      } else {
        double[] weights = cell.cohort.values();
        for (int i = 0; i < weights.length; i++) {
          information.add(knotPosition(cell.cohort.first() + i), loading, -residual * weights[i]);
        }
      }
    }
  }

  /** Returns the deaths that bear on each knot. */
  double[] deathsByKnot() {
    double[] deaths = new double[grid.knots()];
    for (Cell cell : cells) {
      for (int i = 0; i < cell.cohort.values().length; i++) {
        deaths[cell.cohort.first() + i] += cell.cohort.values()[i] * cell.deaths;
      }
    }
    return deaths;
  }
}

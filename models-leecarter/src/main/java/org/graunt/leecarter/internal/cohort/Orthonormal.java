package org.graunt.leecarter.internal.cohort;

import java.util.ArrayList;
import java.util.List;
import org.graunt.numerics.matrix.Vectors;

/** An orthonormal basis that grows a vector at a time, by modified Gram-Schmidt. */
final class Orthonormal {
  /** A remainder below this share of a vector's length is rounding error. */
  private static final double NEGLIGIBLE = 1e-8;

  private final List<double[]> basis = new ArrayList<>();

  /** Adds the part of a vector that is new, if any. */
  void add(double[] vector) {
    if (!contains(vector)) {
      basis.add(Vectors.unit(remainder(vector)));
    }
  }

  boolean contains(double[] vector) {
    return Vectors.length(remainder(vector)) <= NEGLIGIBLE * Vectors.length(vector);
  }

  List<double[]> vectors() {
    return List.copyOf(basis);
  }

  private double[] remainder(double[] vector) {
    double[] remainder = vector.clone();
    for (double[] unit : basis) {
      Vectors.addScaled(-Vectors.dot(unit, remainder), unit, remainder);
    }
    return remainder;
  }
}

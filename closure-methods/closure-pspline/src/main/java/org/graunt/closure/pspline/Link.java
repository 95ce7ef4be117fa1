package org.graunt.closure.pspline;

/**
 * The coordinates of a composition in which the splines are penalised. All three span the same
 * curves, so they differ only in what they count as rough.
 */
public enum Link {
  /** Additive log-ratios: each cause against the last. */
  ALR,
  /** Centred log-ratios: each cause but the last against the geometric mean of all. */
  CLR,
  /** Isometric log-ratios, the only ones that do not depend on the order of the causes. */
  ILR;

  /**
   * Returns the w for which the squared length of the coordinates is Σc² + w·(the last c)², where c
   * are the log shares less their mean. For ilr that is the same in every orthonormal basis.
   */
  double weightOfLast(int causes) {
    return switch (this) {
      case ALR -> causes;
      case CLR -> -1;
      case ILR -> 0;
    };
  }
}

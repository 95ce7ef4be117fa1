package org.graunt.copula.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.graunt.api.plugin.Stored;
import org.graunt.copula.Family;

/**
 * A copula on the causes of one stratum.
 *
 * @param degreesOfFreedom used by the family t alone
 * @param groups the nests of an Archimedean copula, or the causes of an elliptical one that have a
 *     θ of their own
 */
@Stored("copula-law")
public record Law(
    Family family, double theta, double degreesOfFreedom, int causes, List<Group> groups) {
  /** An elliptical copula's tables take long to make, and serve every block of paths. */
  private static final Map<Law, Crossing> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

  /** Some causes, by position, and their θ. */
  @Stored("copula-group")
  public record Group(double theta, int[] causes) {}

  /** Returns the way through a band under this copula. */
  Crossing crossing() {
    return KNOWN.computeIfAbsent(this, Law::newCrossing);
  }

  private Crossing newCrossing() {
    if (causes == 1) {
      return new Independence();
    }
    return switch (family) {
      case GAUSSIAN -> new Carriere(FactorSurvival.gaussian(loadings()), causes);
      case T -> new Carriere(FactorSurvival.student(loadings(), degreesOfFreedom), causes);
      default -> groups.isEmpty() ? archimedean(theta, causes) : nested();
    };
  }

  private Crossing archimedean(double strength, int members) {
    if (members == 1 || strength == (family == Family.GUMBEL ? 1 : 0)) {
      return new Independence();
    }
    return new Archimedean(Generator.of(family, strength), members);
  }

  /** A cause that is in no group makes a nest of its own. */
  private Crossing nested() {
    List<Nested.Nest> nests = new ArrayList<>();
    Set<Integer> grouped = new HashSet<>();
    for (Group group : groups) {
      nests.add(new Nested.Nest(group.causes, archimedean(group.theta, group.causes.length)));
      IntStream.of(group.causes).forEach(grouped::add);
    }
    IntStream.range(0, causes)
        .filter(cause -> !grouped.contains(cause))
        .forEach(cause -> nests.add(new Nested.Nest(new int[] {cause}, new Independence())));
    return new Nested(nests, archimedean(theta, nests.size()));
  }

  /** Returns loadings on one common factor, whose products are the correlations. */
  private double[] loadings() {
    double[] loadings = new double[causes];
    Arrays.fill(loadings, Math.sqrt(Math.abs(theta)));
    loadings[1] *= Math.signum(theta);
    for (Group group : groups) {
      IntStream.of(group.causes).forEach(cause -> loadings[cause] = Math.sqrt(group.theta));
    }
    return loadings;
  }
}

package org.graunt.statespace.auto.internal.outlook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.Span;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Scope;
import org.graunt.numerics.kalman.Gaussian;
import org.graunt.numerics.matrix.Vectors;
import org.graunt.statespace.auto.internal.series.Horizons;

/**
 * Lets the all-cause forecasts of several populations inform each other. Each one's yearly change
 * eases into the group's, a part of its distance from the group closes, and most of the long-run
 * risk becomes one index that all share, so that they stay together on every path.
 */
public final class Kinship {
  /** What is left, after a year, of the difference between a population's pace and the group's. */
  private static final double OWN_PACE = 0.97;

  /** The part of its distance from the group that a population closes in the end. */
  private static final double CLOSING = 0.2;

  /** What is left of that part after a year. */
  private static final double UNCLOSED = 0.95;

  /**
   * The part of a population's variance that is its own, up to the horizon after which it grows no
   * more.
   */
  private static final double OWN_VARIANCE = 0.5;

  private static final int LONGEST_APART = 30;

  /**
   * One population.
   *
   * @param levels its log rates by cell, before the changes of the forecast
   * @param size its yearly deaths, whose root is its weight in the group
   */
  public record Member(List<Gaussian> forecast, double[] levels, double[] weights, double size) {}

  private final List<Member> members;

  /** The group's log rates, by horizon and cell. */
  private final double[][] course;

  /** Takes populations with the same cells. */
  public Kinship(List<Member> members) {
    this.members = members;
    this.course = new double[Horizons.count()][members.get(0).levels.length];
    double sum = members.stream().mapToDouble(member -> Math.sqrt(member.size)).sum();
    for (Member member : members) {
      for (int h = 0; h < course.length; h++) {
        Vectors.addScaled(Math.sqrt(member.size) / sum, member.levels, course[h]);
        Vectors.addScaled(Math.sqrt(member.size) / sum, member.forecast.get(h).mean(), course[h]);
      }
    }
  }

  /**
   * Returns a member's laws at the {@link Horizons}, without the part that the common index
   * carries.
   */
  public List<Gaussian> forecast(Member member) {
    List<Gaussian> laws = new ArrayList<>();
    double[] dropped = new double[member.levels.length];
    for (int h = 0; h < course.length; h++) {
      Gaussian own = member.forecast.get(h);
      double[] mean = own.mean().clone();
      int before = Math.max(0, h - 1);
      double kept = Math.pow(OWN_PACE, (Horizons.get(before) + Horizons.get(h) + 1) / 2.0);
      double closed = CLOSING * (1 - Math.pow(UNCLOSED, Horizons.get(h)));
      for (int cell = 0; cell < mean.length; cell++) {
        dropped[cell] += (1 - kept) * (gap(member, h, cell) - gap(member, before, cell));
        mean[cell] -= dropped[cell] + closed * gap(member, 0, cell);
      }
      double factor = Math.sqrt(ownVariance(member, h) / LongRun.variance(own, member.weights));
      laws.add(new Gaussian(mean, LongRun.rescaled(own.covariance(), member.weights, factor)));
    }
    return laws;
  }

  private double gap(Member member, int h, int cell) {
    return member.levels[cell] + member.forecast.get(h).mean()[cell] - course[h][cell];
  }

  private static double ownVariance(Member member, int h) {
    return OWN_VARIANCE
        * LongRun.variance(
            member.forecast.get(Math.min(h, Horizons.position(LONGEST_APART))), member.weights);
  }

  /**
   * Returns the index of the group. It has the dynamics of one member's lead, and carries any
   * future shocks.
   */
  public Index common(LeadForecaster like, Span years, Extremes extremes) {
    List<Double> deviations =
        IntStream.range(0, course.length)
            .mapToObj(
                h ->
                    Math.sqrt(
                        members.stream()
                            .mapToDouble(
                                member ->
                                    Math.max(
                                        0,
                                        LongRun.variance(member.forecast.get(h), member.weights)
                                            - ownVariance(member, h)))
                            .average()
                            .orElseThrow()))
            .toList();
    LeadForecaster.Course still =
        new LeadForecaster.Course(Axes.ALL, Collections.nCopies(course.length, 0.0), deviations);
    return Index.of(Scope.EVERYTHING, "common", years, new double[years.size()])
        .boundTo(like.on(List.of(still), Optional.of(extremes)));
  }
}

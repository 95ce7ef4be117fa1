package org.graunt.multinomial.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.Observations;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Scope;

/**
 * The lasting error of one cause, or of all together, at every age: spread(age, year)·z(age). Each
 * z is standard normal, and is blended from draws at knots 15 years of age apart. No coefficient
 * thus needs a draw of its own, and neighbouring ages err together.
 *
 * @param draws one for each knot
 * @param spreads one for each age
 */
@Stored("multinomial-error")
public record ErrorField(List<Index> draws, List<Spread> spreads) {
  private static final double KNOT_SPACING = 15;

  /**
   * Where an age lies between two knots. Their weights are a cosine and a sine, which keeps the
   * variance at 1.
   */
  record Blend(int age, int knot, double younger, double older) {
    public static Blend at(Axes axes, int age) {
      double position = (axes.ages().get(age).first() - axes.ages().get(0).first()) / KNOT_SPACING;
      double angle = position % 1 * Math.PI / 2;
      return new Blend(age, (int) position, Math.cos(angle), Math.sin(angle));
    }
  }

  /**
   * Makes the field of a cause.
   *
   * @param covariances gives the covariance of an age's coefficients
   */
  public static ErrorField of(
      Trials trials, String cause, Overdispersion excess, IntFunction<double[][]> covariances) {
    Observations data = trials.data();
    int[] times = trials.times();
    int span = times[times.length - 1] - times[0] + 1;
    int knots = Blend.at(data.axes(), trials.ageCount() - 1).knot() + 2;
    return new ErrorField(
        IntStream.rangeClosed(1, knots)
            .mapToObj(
                knot ->
                    Index.of(
                            Scope.of(data.stratum(), cause),
                            "draw" + knot,
                            data.years(),
                            new double[data.years().size()])
                        .boundTo(new FixedDraws()))
            .toList(),
        IntStream.range(0, trials.ageCount())
            .mapToObj(age -> Spread.of(covariances.apply(age), excess, age, span))
            .toList());
  }
}

package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Index;
import org.graunt.core.internal.series.FilteredSeries;
import org.graunt.core.internal.series.SeriesLaw;
import org.graunt.numerics.kalman.Gaussian;

/** The options of a {@link RandomWalk}, and its estimation. */
@Stored("random-walk")
record StoredRandomWalk(
    boolean driftUncertainty,
    List<Window> windows,
    Breaks breaks,
    int minRegime,
    List<Integer> interventions)
    implements RandomWalk {
  /** Two steps are the fewest that have a variance. */
  private static final int FEWEST_YEARS = 3;

  private static final SeriesLaw LEVEL_AND_DRIFT =
      SeriesLaw.of(
          new double[][] {{1, 1}, {0, 1}}, new double[][] {{1, 0}, {0, 0}}, new double[] {1, 0}, 0);

  /** The years from which one cause takes its drift. */
  @Stored("random-walk-window")
  record Window(String cause, Span years) {
    boolean isFor(String name) {
      return cause.equalsIgnoreCase(name);
    }
  }

  StoredRandomWalk {
    windows = windows.stream().sorted(Comparator.comparing(Window::cause)).toList();
    interventions = List.copyOf(new TreeSet<>(interventions));
    if (minRegime < 2) {
      throw new BadInputException(
          "minRegime cannot be " + minRegime + ".", "Choose 2 steps or more.");
    }
  }

  @Override
  public RandomWalk driftUncertainty(boolean drawn) {
    return new StoredRandomWalk(drawn, windows, breaks, minRegime, interventions);
  }

  @Override
  public RandomWalk window(String cause, Span years) {
    List<Window> all = new ArrayList<>(windows);
    all.removeIf(window -> window.isFor(cause));
    all.add(new Window(cause, years));
    return new StoredRandomWalk(driftUncertainty, all, breaks, minRegime, interventions);
  }

  @Override
  public RandomWalk breaks(Breaks method) {
    return new StoredRandomWalk(driftUncertainty, windows, method, minRegime, interventions);
  }

  @Override
  public RandomWalk minRegime(int steps) {
    return new StoredRandomWalk(driftUncertainty, windows, breaks, steps, interventions);
  }

  @Override
  public RandomWalk interventions(Collection<Integer> years) {
    return new StoredRandomWalk(driftUncertainty, windows, breaks, minRegime, List.copyOf(years));
  }

  @Override
  public void check(Experience experience) {
    Interventions shocks = new Interventions(interventions);
    shocks.requireYears(experience, FEWEST_YEARS, "a random walk");
    List<String> causes =
        experience.strata().stream()
            .flatMap(data -> data.axes().causes().stream())
            .distinct()
            .toList();
    for (Window window : windows) {
      if (!window.isFor(Axes.ALL) && causes.stream().noneMatch(window::isFor)) {
        throw BadInputException.unknown("cause", window.cause, causes).at("forecaster.windows");
      }
      for (Observations data : experience.strata()) {
        if (shocks.yearsLeft(data).filter(window.years::contains).count() < FEWEST_YEARS) {
          throw new BadInputException(
                  "the window %s of %s holds fewer than %s usable years of %s."
                      .formatted(window.years, window.cause, FEWEST_YEARS, data.stratum()),
                  "The data cover " + data.years() + ": choose a longer window among those years.")
              .at("forecaster.windows");
        }
      }
    }
  }

  @Override
  public Dynamics calibrate(List<Index> indices) {
    List<String> idle =
        windows.stream()
            .filter(window -> !window.isFor(Axes.ALL))
            .filter(
                window -> indices.stream().noneMatch(index -> window.isFor(index.scope().cause())))
            .map(
                window ->
                    "The window of %s has no effect, because the model gives that cause no trend of its own."
                        .formatted(window.cause))
            .toList();
    return JointDynamics.of(indices, new Interventions(interventions), this::course).warning(idle);
  }

  /** Estimates one index from its values, which have gaps in the years of interventions. */
  Course course(Index index, double[] values) {
    Steps steps = Steps.of(index.years(), values);
    Optional<Span> window = windowOf(index);
    if (window.isPresent() && steps.inside(window.get()).count() >= FEWEST_YEARS - 1) {
      Steps inside = steps.inside(window.get());
      // The years outside the window still tell how this index moves with the others.
      double[] residuals =
          Steps.residuals(index.years(), List.of(inside, steps.outside(window.get())));
      return course(index, values, inside, Steps.volatility(List.of(inside)), residuals);
    }
    List<Steps> regimes =
        breaks == Breaks.NONE ? List.of(steps) : BaiPerron.regimes(steps, minRegime);
    Steps last = regimes.get(regimes.size() - 1);
    Course course =
        course(
            index,
            values,
            last,
            Steps.volatility(regimes),
            Steps.residuals(index.years(), regimes));
    for (int regime = 1; regime < regimes.size(); regime++) {
      course = course.with("break_" + regime, regimes.get(regime).firstYear(), Double.NaN);
    }
    return window.isEmpty()
        ? course
        : course.warning(index + " has too few values in its window, so all its years were used.");
  }

  private Course course(
      Index index, double[] values, Steps trend, double sigma, double[] residuals) {
    int known = values.length - 1;
    while (known > 0 && Double.isNaN(values[known])) {
      known--;
    }
    double driftVariance = 1.0 / Math.max(1, trend.span());
    Gaussian state =
        new Gaussian(
            new double[] {values[known], trend.drift()},
            new double[][] {{0, 0}, {0, driftUncertainty ? driftVariance : 0}});
    for (int t = known + 1; t < values.length; t++) {
      state = state.advance(LEVEL_AND_DRIFT, t);
    }
    FilteredSeries end =
        new FilteredSeries(
            LEVEL_AND_DRIFT, state.mean(), state.covariance(), residuals, trend.count(), 0);
    return Course.of(index, end, sigma)
        .with("drift", trend.drift(), sigma * Math.sqrt(driftVariance))
        .with("volatility", sigma, Double.NaN);
  }

  private Optional<Span> windowOf(Index index) {
    return Stream.of(index.scope().cause(), Axes.ALL)
        .flatMap(cause -> windows.stream().filter(window -> window.isFor(cause)))
        .map(Window::years)
        .findFirst();
  }

  /** Stands in for a richer law on an index that has too few values for it. */
  static Course inPlaceOf(String law, Index index, double[] values, boolean driftUncertainty) {
    return new StoredRandomWalk(
            driftUncertainty, List.of(), Breaks.NONE, DEFAULT_MIN_REGIME, List.of())
        .course(index, values)
        .warning(index + " has too few values for " + law + ", so it follows a random walk.");
  }
}

package org.graunt.statespace.auto.internal.fit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Index;
import org.graunt.statespace.auto.internal.counts.AgeGrid;
import org.graunt.statespace.auto.internal.counts.Panel;
import org.graunt.statespace.auto.internal.outlook.Extremes;
import org.graunt.statespace.auto.internal.outlook.Kinship;
import org.graunt.statespace.auto.internal.outlook.SeriesForecast;
import org.graunt.statespace.auto.internal.prior.Beliefs;

/** Fits all the populations of a study: apart, or informing each other. */
public final class GroupFit {
  private GroupFit() {}

  /** Refuses data that cannot share a forecast, or shock years that leave too few others. */
  public static void check(Experience experience, Beliefs beliefs) {
    for (Observations data : experience.strata()) {
      beliefs
          .shockYears()
          .ifPresent(
              years ->
                  BadInputException.require(
                      data.usableYears().size() < Panel.FEWEST_YEARS
                          || data.usableYears().stream()
                                  .filter(year -> !years.contains(year))
                                  .count()
                              >= Panel.FEWEST_YEARS,
                      "shockYears",
                      new TreeSet<>(years),
                      "Leave "
                          + data.stratum()
                          + " at least "
                          + Panel.FEWEST_YEARS
                          + " ordinary years."));
    }
    if (beliefs.share()) {
      checkKinship(Panel.of(experience));
    }
  }

  private static void checkKinship(List<Panel> panels) {
    Panel first = panels.get(0);
    if (panels.size() == 1) {
      throw new BadInputException(
          "share is true, and "
              + first.scope(Axes.ALL).population()
              + " has no other population to share with.",
          "Add populations to the data, or remove share.");
    }
    for (Panel other : panels) {
      if (!shape(other).equals(shape(first))) {
        throw new BadInputException(
            "share needs the same sexes, age bands and last year, and these differ: %s; and %s."
                .formatted(first.sexes(), other.sexes()),
            "Select what they have in common with data.sexes, data.ages and data.years.");
      }
    }
  }

  private static List<Object> shape(Panel panel) {
    return List.of(
        panel.sexes().stream().map(data -> data.stratum().sex()).toList(),
        new AgeGrid(panel.axes().ages()).bands(),
        panel.window().last());
  }

  public static Fit fit(Experience experience, Beliefs beliefs, FitContext context) {
    check(experience, beliefs);
    List<Panel> panels = Panel.of(experience);
    Fit fit =
        Fit.join(
            beliefs.share()
                ? together(panels, beliefs, context)
                : context.map(panels, panel -> alone(panel, beliefs, context)));
    return new Fit(
        experience.strata().stream().map(data -> fit.get(data.stratum())).toList(),
        fit.estimations(),
        fit.findings());
  }

  private static Fit alone(Panel panel, Beliefs beliefs, FitContext context) {
    TotalFit total = new TotalFit(panel, beliefs);
    SeriesForecast all =
        total.outlook(total.forecast(beliefs), Extremes.of(total.series(), beliefs));
    return new PanelFit(total, all, Optional.empty()).withCauses(beliefs, context);
  }

  private static List<Fit> together(List<Panel> panels, Beliefs beliefs, FitContext context) {
    List<TotalFit> totals = context.map(panels, panel -> new TotalFit(panel, beliefs));
    List<Kinship.Member> members = totals.stream().map(total -> total.member(beliefs)).toList();
    Kinship group = new Kinship(members);
    List<Integer> numbers = IntStream.range(0, totals.size()).boxed().toList();
    List<SeriesForecast> forecasts =
        context.map(
            numbers,
            i ->
                totals
                    .get(i)
                    .outlook(
                        group.forecast(members.get(i)),
                        Extremes.of(totals.get(i).series(), beliefs).calm()));
    int largest = Collections.max(numbers, Comparator.comparingDouble(i -> members.get(i).size()));
    Index common =
        group.common(
            forecasts.get(largest).lead(),
            panels.get(largest).window(),
            Extremes.of(totals.get(largest).series(), beliefs));
    return context.map(
        numbers,
        i ->
            new PanelFit(totals.get(i), forecasts.get(i), Optional.of(common))
                .withCauses(beliefs, context));
  }
}

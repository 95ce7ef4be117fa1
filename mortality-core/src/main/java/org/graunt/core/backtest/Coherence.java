package org.graunt.core.backtest;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Estimate;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Table;
import org.graunt.core.Analysis;
import org.graunt.core.Outlook;
import org.graunt.core.Pipeline;
import org.graunt.core.Progress;
import org.graunt.core.Projection;

/**
 * Sets the sum of a projection's causes beside a direct forecast of all causes, made with the same
 * settings. Its table {@code coherence} gives both, and their gap in period life expectancy.
 */
public final class Coherence implements Analysis {
  /**
   * A row of {@code coherence}.
   *
   * @param gap the life expectancy of the summed causes less the direct one, at the band's start
   */
  public record Row(
      String population,
      Sex sex,
      int year,
      AgeBand age,
      double summedRate,
      double directRate,
      double summedExpectancy,
      double directExpectancy,
      double directLower,
      double directUpper,
      double gap) {}

  /** Skips a forecaster's check, which would refuse windows of causes that the total lacks. */
  private record Unchecked(Forecaster forecaster) implements Forecaster {
    @Override
    public Dynamics calibrate(List<Index> indices) {
      return forecaster.calibrate(indices);
    }
  }

  private final Optional<Model> total;

  private Coherence(Optional<Model> total) {
    this.total = total;
  }

  /** Makes the direct forecast with the projection's own model. */
  public static Coherence withSameModel() {
    return new Coherence(Optional.empty());
  }

  /** Makes the direct forecast with another model. */
  public static Coherence with(Model total) {
    return new Coherence(Optional.of(total));
  }

  @Override
  public void check(Projection observed) {
    if (observed.pipeline().horizon() == 0) {
      throw new BadInputException(
          "coherence compares forecasts, and the horizon is 0.",
          "Set a horizon, or remove coherence.");
    }
    if (observed.experience().strata().stream().noneMatch(data -> data.axes().hasCauses())) {
      throw new BadInputException(
          "coherence compares causes with their total, and the data have no causes.",
          "Use data by cause, or remove coherence.");
    }
  }

  @Override
  public boolean treatsPopulationsApart() {
    return total.map(Model::treatsPopulationsApart).orElse(true);
  }

  @Override
  public Findings analyse(Projection projection) {
    Projection direct = direct(projection);
    // Assumptions about causes have no counterpart in a forecast of their total.
    String plain = projection.pipeline().hasAssumptions() ? Scenario.UNADJUSTED : Scenario.BASELINE;
    List<Row> rows =
        projection.outlooks().stream()
            .filter(outlook -> outlook.scenario().equals(plain))
            .flatMap(summed -> rows(summed, direct.of(summed.stratum())))
            .toList();
    List<String> known = projection.findings().warnings();
    return Findings.of(Table.of("coherence", Row.class, rows))
        .warn(
            direct.findings().warnings().stream()
                .filter(warning -> !known.contains(warning))
                .map(warning -> "The direct all-cause forecast: " + warning)
                .toList());
  }

  private Projection direct(Projection projection) {
    Pipeline pipeline =
        projection
            .pipeline()
            .withoutAssumptions()
            .withoutScenarios()
            .withoutAnalyses()
            .progress(Progress.SILENT);
    pipeline = pipeline.forecaster().map(Unchecked::new).map(pipeline::forecaster).orElse(pipeline);
    try {
      return total.map(pipeline::model).orElse(pipeline).run(projection.experience().allCauses());
    } catch (BadInputException refusal) {
      throw new BadInputException(
              refusal.problem(),
              "Name a model for all causes together, as in coherence: {total: lee-carter}.")
          .at("coherence");
    }
  }

  private static Stream<Row> rows(Outlook summed, Outlook direct) {
    return new Span(summed.observedYears().last() + 1, summed.years().last())
        .stream()
            .boxed()
            .flatMap(
                year -> summed.axes().ages().stream().map(age -> row(summed, direct, year, age)));
  }

  private static Row row(Outlook summed, Outlook direct, int year, AgeBand age) {
    double ofCauses = summed.lifeExpectancy(year, age.first()).value();
    Estimate ofTotal = direct.lifeExpectancy(year, age.first());
    return new Row(
        summed.stratum().population(),
        summed.stratum().sex(),
        year,
        age,
        summed.rate(year, age.first(), Axes.ALL).value(),
        direct.rate(year, age.first(), Axes.ALL).value(),
        ofCauses,
        ofTotal.value(),
        ofTotal.lower(),
        ofTotal.upper(),
        ofCauses - ofTotal.value());
  }
}

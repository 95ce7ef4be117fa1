package org.graunt.core.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.api.Estimate;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.table.Rows;
import org.graunt.core.Outlook;
import org.graunt.core.Pipeline;
import org.graunt.core.Progress;
import org.graunt.core.Projection;

/**
 * One fold: a forecast made from the past alone, and compared with what followed.
 *
 * @param past all that the model sees
 * @param whole the data that the forecast is scored on
 */
record Trial(Backtest.Fold fold, Experience past, Experience whole, int horizon) {
  /** Gives a forecast rate of one stratum, by the name of a cause or {@code all}. */
  private interface Forecast {
    Estimate rate(String cause, int age, int year);
  }

  /** Scores a pipeline on the data's own age bands. */
  FoldScore of(Pipeline pipeline) {
    try {
      Projection projection =
          pipeline
              .withoutClosure()
              .withoutAssumptions()
              .withoutScenarios()
              .withoutAnalyses()
              .progress(Progress.SILENT)
              .horizon(horizon)
              .run(past);
      boolean converged =
          projection.fit().orElseThrow().estimations().stream().allMatch(Fit.Estimation::converged);
      List<String> warnings = new ArrayList<>();
      if (!converged) {
        warnings.add(place() + " did not converge, and was scored as it stood.");
      }
      List<String> failed =
          projection
              .findings()
              .rows(Rows.Check.class)
              .filter(check -> !check.passed())
              .map(check -> check.population() + " " + check.check())
              .distinct()
              .toList();
      failed.forEach(check -> warnings.add(place() + " failed a check: " + check + "."));
      return new FoldScore(
          fold,
          tally(data -> forecastOf(projection.of(data.stratum())), pipeline.level()),
          warnings);
    } catch (RuntimeException failure) {
      String reason =
          failure instanceof BadInputException refusal
              ? refusal.problem() + " " + refusal.remedy()
              : failure.toString();
      return new FoldScore(fold, List.of(), List.of(place() + " failed: " + reason));
    }
  }

  FoldScore ofNoChange(double level) {
    return new FoldScore(fold, tally(data -> new NoChange(data, level)::rate, level), List.of());
  }

  private String place() {
    return "In the backtest, " + fold.model() + " fitted up to " + fold.origin();
  }

  private static Forecast forecastOf(Outlook outlook) {
    return (cause, age, year) -> outlook.rate(year, outlook.axes().ages().get(age).first(), cause);
  }

  private List<FoldScore.Part> tally(Function<Observations, Forecast> forecaster, double level) {
    CountForecasts counts = new CountForecasts(level);
    List<FoldScore.Part> parts = new ArrayList<>();
    for (Observations seen : past.strata()) {
      Forecast forecast = forecaster.apply(seen);
      Observations actual = whole.get(seen.stratum());
      if (actual.axes().hasCauses()) {
        parts.addAll(tally(forecast, counts, actual, true));
      }
      parts.addAll(tally(forecast, counts, actual.allCauses(), !actual.axes().hasCauses()));
    }
    return parts;
  }

  private List<FoldScore.Part> tally(
      Forecast forecast, CountForecasts counts, Observations actual, boolean finest) {
    List<FoldScore.Part> parts = new ArrayList<>();
    Stratum stratum = actual.stratum();
    for (int cause = 0; cause < actual.axes().causeCount(); cause++) {
      String name = actual.axes().causes().get(cause);
      int[] ages = agesWithHistory(actual, cause);
      for (int year = fold.origin() + 1; year <= fold.origin() + horizon; year++) {
        Tally sum = Tally.EMPTY;
        for (int age : ages) {
          if (actual.isUsable(cause, age, year)) {
            Estimate rate = forecast.rate(name, age, year);
            sum =
                sum.plus(
                    counts.score(
                        rate, actual.exposure(age, year), actual.deaths(cause, age, year)));
          }
        }
        if (sum.cells() > 0) {
          parts.add(
              new FoldScore.Part(
                  stratum.population(), stratum.sex(), year - fold.origin(), name, finest, sum));
        }
      }
    }
    return parts;
  }

  /** A cell that was never observed before the origin is no test of a forecast. */
  private int[] agesWithHistory(Observations actual, int cause) {
    Span years = past.get(actual.stratum()).years();
    return IntStream.range(0, actual.axes().ageCount())
        .filter(age -> years.stream().anyMatch(year -> actual.isUsable(cause, age, year)))
        .toArray();
  }
}

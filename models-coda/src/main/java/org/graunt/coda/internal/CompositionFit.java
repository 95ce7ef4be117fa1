package org.graunt.coda.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.coda.Coda;

/** The decomposed log ratios of one stratum. */
public final class CompositionFit {
  private final Composition composition;
  private final Observations data;
  private final List<Integer> years;
  private final List<Factors> factors;
  private final List<Part> parts;
  private final Mixture mixture;

  private CompositionFit(Composition composition, List<Factors> factors) {
    this.composition = composition;
    this.data = composition.data().source();
    this.years = composition.data().years();
    this.factors = factors;
    this.parts = factors.stream().flatMap(each -> each.parts().stream()).toList();
    this.mixture =
        new Mixture(
            factors.stream().flatMap(each -> each.indices().stream()).toList(),
            composition.causes(),
            List.copyOf(parts.subList(0, composition.causes().length)),
            composition.heldShares(years.size() - 1));
  }

  /** Decomposes all parts together, or each on its own. */
  public static CompositionFit of(Composition composition, Coda.Trend trend, OptionalInt rank) {
    CompletedData data = composition.data();
    if (trend == Coda.Trend.COMMON || composition.dimension() == 0) {
      Factors common =
          Factors.of(
              Scope.of(data.source().stratum()),
              IntStream.range(0, composition.parts()).mapToObj(composition::ratios).toList(),
              composition.dimension(),
              composition.dimension() == 0 ? OptionalInt.empty() : rank,
              data,
              0);
      return new CompositionFit(composition, List.of(common));
    }
    List<Factors> factors = new ArrayList<>();
    int indices = 0;
    for (int part = 0; part < composition.parts(); part++) {
      double[][] ratios = composition.ratios(part);
      OptionalInt wanted = composition.isSurvivors(part) ? OptionalInt.empty() : rank;
      factors.add(
          Factors.of(
              composition.scope(part),
              List.<double[][]>of(ratios),
              ratios.length,
              wanted,
              data,
              indices));
      indices += factors.get(part).indices().size();
    }
    return new CompositionFit(composition, factors);
  }

  /** Returns the data for a model of the total. */
  public Observations allCauses() {
    return composition.data().allCauses();
  }

  /** Returns the fit of a composition of life-table deaths, which needs no other model. */
  public Fit asLifeTables() {
    Part survivors = parts.get(parts.size() - 1);
    List<Rates> fitted = new ArrayList<>();
    for (int year : data.years().stream().toArray()) {
      fitted.add(
          fitted(
              year,
              deaths -> {
                RateBlock block = RateBlock.allocate(data.axes(), 1);
                new DeathsDecoder(deaths, survivors)
                    .start(1, Stepper.NONE)
                    .decode(year, deaths.history(year), block);
                return block.path(0, year);
              }));
    }
    return new Fit(
        List.of(new StratumFit(data.stratum(), new DeathsDecoder(mixture, survivors), fitted)),
        List.of(new Fit.Estimation(Scope.of(data.stratum()), parameters(), true)),
        findings());
  }

  /** Splits a fit of the total by cause, and each of its samples too. */
  StratumFit splitting(StratumFit total) {
    return new StratumFit(
        data.stratum(),
        new ShareDecoder(mixture, total.decoder()),
        total.fitted().stream()
            .map(
                sums ->
                    fitted(
                        sums.year(), shares -> shares.rates(sums.year(), data.axes(), sums::total)))
            .toList(),
        total.samples().stream().map(this::splitting).toList());
  }

  /** Evaluates a year in which the causes without a trend have their observed shares. */
  private Rates fitted(int year, Function<Mixture, Rates> evaluate) {
    int t = years.indexOf(year);
    return t < 0
        ? Rates.of(year, data.axes(), (cause, age) -> Double.NaN)
        : evaluate.apply(mixture.holding(composition.heldShares(t)));
  }

  public Stratum stratum() {
    return data.stratum();
  }

  /** Counts the free parameters. Each held share that is not 0 is one. */
  double parameters() {
    long held =
        IntStream.range(0, years.size())
            .mapToObj(composition::heldShares)
            .flatMap(Stream::of)
            .flatMapToDouble(DoubleStream::of)
            .filter(share -> share > 0)
            .count();
    return (double) held
        + composition.dimension()
        + factors.stream().mapToInt(Factors::parameters).sum();
  }

  public Findings findings() {
    List<Rows.Parameter> byAge =
        IntStream.range(0, parts.size())
            .boxed()
            .flatMap(
                part ->
                    parts
                        .get(part)
                        .parameters(
                            composition.scope(part),
                            composition.isSurvivors(part)
                                ? List.of("survivors")
                                : data.axes().ages()))
            .toList();
    return Findings.of(Rows.Parameter.table(byAge), new RiskTransfer(data, mixture).table())
        .and(Findings.join(factors.stream().map(Factors::findings).toList()))
        .warn(warnings().stream().map(warning -> data.stratum() + ": " + warning).toList());
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (int cause : composition.heldCauses()) {
      warnings.add(
          "%s has deaths in fewer than half of the years, so it has no trend and keeps its shares of %s."
              .formatted(data.axes().causes().get(cause), years.get(years.size() - 1)));
    }
    if (composition.dimension() == 0) {
      warnings.add(
          "there is only one cause with a trend, so the forecast is that of the total model.");
    }
    long intermittent =
        IntStream.of(composition.causes()).mapToLong(composition.data()::intermittentAges).sum();
    if (intermittent > 0) {
      warnings.add(
          intermittent
              + " pairs of a cause and an age have no deaths in some years, which is read as half a death."
              + " Their noise enters the indices and widens the intervals: merge rare causes, or leave out young ages.");
    }
    long filled = composition.data().filledCells();
    if (filled > 0) {
      warnings.add(
          "log ratios need every cause, so "
              + filled
              + " missing rates were filled in from the nearest years or ages.");
    }
    return warnings;
  }
}

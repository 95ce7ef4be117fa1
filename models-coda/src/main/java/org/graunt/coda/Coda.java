package org.graunt.coda;

import static org.graunt.api.BadInputException.require;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.graunt.api.AgeBand;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Sex;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.coda.internal.Composition;
import org.graunt.coda.internal.CompositionFit;
import org.graunt.coda.internal.IndicatorDecoder;
import org.graunt.coda.internal.SharesOfTotal;

/**
 * Lee-Carter on centred log ratios (Oeppen 2008; Kjærgaard et al. 2019; Ge 2022): clr(x, i, t) =
 * α(x, i) + Σ β(x, i)·κ(t), summed over ranks. The parts always add up to a whole, so what one
 * cause loses the others gain.
 *
 * <pre>{@code
 * Model model = Coda.shares(LeeCarter.poisson()).trend(Coda.Trend.MULTI).rank(2);
 * }</pre>
 */
public final class Coda implements Model {
  /** Which causes share their indices. */
  public enum Trend {
    /** One decomposition for all causes. */
    COMMON,
    /** One decomposition for each cause. */
    MULTI
  }

  /** What varies between simulated paths. */
  public enum Uncertainty {
    /** The indices of the total and of the shares, with correlated shocks. */
    JOINT,
    /**
     * Ge's method: the first-rank indices of the shares alone, which also scale the central total.
     * They are random walks with a known drift, whatever forecaster the pipeline names.
     */
    INDICATOR
  }

  /**
   * A row of {@code risk-transfer}.
   *
   * @param year the year of the shares at which the flow is measured
   * @param transfer the share of the age's deaths that moves in a year from one cause to the other
   */
  @Stored("coda-transfer")
  public record Transfer(
      String population, Sex sex, int year, AgeBand age, String from, String to, double transfer) {}

  /** A row of {@code variance-explained}: one rank's share of the variance, and the running sum. */
  @Stored("coda-explained")
  public record Explained(
      String population, String sex, String cause, int rank, double explained, double cumulative) {}

  private final Optional<Model> total;
  private final Trend trend;
  private final OptionalInt rank;
  private final Uncertainty uncertainty;

  private Coda(Optional<Model> total, Trend trend, OptionalInt rank, Uncertainty uncertainty) {
    this.total = total;
    this.trend = trend;
    this.rank = rank;
    this.uncertainty = uncertainty;
  }

  /** Models the shares of the causes at each age, and leaves their sum to another model. */
  public static Coda shares(Model total) {
    return new Coda(Optional.of(total), Trend.COMMON, OptionalInt.empty(), Uncertainty.JOINT);
  }

  /** Models the life table's deaths by age and cause as one composition. */
  public static Coda deaths() {
    return new Coda(Optional.empty(), Trend.COMMON, OptionalInt.empty(), Uncertainty.JOINT);
  }

  public Coda trend(Trend chosen) {
    return new Coda(total, chosen, rank, uncertainty);
  }

  /**
   * Sets the number of terms. Left alone it is 3, or as many as the data allow if that is fewer.
   */
  public Coda rank(int terms) {
    require(terms >= 1, "rank", terms, "Choose 1 or more.");
    return new Coda(total, trend, OptionalInt.of(terms), uncertainty);
  }

  public Coda uncertainty(Uncertainty chosen) {
    if (chosen == Uncertainty.INDICATOR && total.isEmpty()) {
      throw new BadInputException(
          "uncertainty: indicator scales a total model, and basis: deaths has none.",
          "Set basis to shares, or uncertainty to joint.");
    }
    return new Coda(total, trend, rank, chosen);
  }

  @Override
  public void check(Experience experience, int paths) {
    total.ifPresent(model -> model.check(experience.allCauses(), paths));
  }

  @Override
  public boolean treatsPopulationsApart() {
    return total.map(Model::treatsPopulationsApart).orElse(true);
  }

  @Override
  public boolean needsCounts() {
    return total.map(Model::needsCounts).orElse(false);
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    List<CompositionFit> compositions = context.map(experience.strata(), this::fitComposition);
    if (total.isEmpty()) {
      return Fit.join(compositions.stream().map(CompositionFit::asLifeTables).toList());
    }
    Experience sums =
        new Experience(
            compositions.stream().map(CompositionFit::allCauses).toList(), experience.warnings());
    Fit joint = SharesOfTotal.join(total.get().fit(sums, context), compositions);
    return uncertainty == Uncertainty.JOINT ? joint : IndicatorDecoder.replaceIn(joint);
  }

  private CompositionFit fitComposition(Observations data) {
    try {
      Composition composition =
          total.isPresent() ? Composition.ofShares(data) : Composition.ofLifeTableDeaths(data);
      return CompositionFit.of(composition, trend, rank);
    } catch (BadInputException e) {
      throw e.at(data.stratum().toString());
    }
  }
}

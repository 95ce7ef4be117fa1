package org.graunt.copula;

import java.util.List;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows.Basis;
import org.graunt.copula.internal.Law;
import org.graunt.copula.internal.NetHistory;

/**
 * Dependent competing risks (Li and Lu, 2019). Observed crude rates are turned into the net rates
 * that each cause would have alone, another model projects those, and its forecast is turned back
 * into crude rates. Scenarios can act on the net rates in between.
 *
 * <pre>{@code
 * Model model = Copula.of(Dependence.of(Family.CLAYTON, 1), LeeCarter.poisson());
 * }</pre>
 */
public final class Copula implements Model {
  /** What cohorts went through before the first year of the data. */
  public enum History {
    /** The first year's rates, at every earlier age. */
    STEADY,
    /** Nothing: every cohort starts anew in the first year, whatever its age. */
    NONE
  }

  private static final double NEARLY_COMPLETE = 0.8;

  private final Dependence dependence;
  private final Model net;
  private final Basis basis;
  private final History history;
  private final boolean smooth;

  private Copula(Dependence dependence, Model net, Basis basis, History history, boolean smooth) {
    this.dependence = dependence;
    this.net = net;
    this.basis = basis;
    this.history = history;
    this.smooth = smooth;
  }

  /** Returns a copula that runs along cohorts, around the model of the net rates. */
  public static Copula of(Dependence dependence, Model net) {
    if (net.hasNetRates()) {
      throw new BadInputException(
          "the net model has net rates of its own.",
          "Choose another, such as lee-carter. To nest copulas, use groups.");
    }
    return new Copula(dependence, net, Basis.COHORT, History.STEADY, false);
  }

  /** Chooses whether lives run along birth cohorts or down each calendar year. */
  public Copula basis(Basis chosen) {
    return new Copula(dependence, net, chosen, history, smooth);
  }

  /** Chooses the past of the cohorts that are alive in the first year of the data. */
  public Copula history(History chosen) {
    return new Copula(dependence, net, basis, chosen, smooth);
  }

  /** Chooses whether crude survival by cause is first smoothed over age, by kernel regression. */
  public Copula smooth(boolean chosen) {
    return new Copula(dependence, net, basis, history, chosen);
  }

  public Dependence dependence() {
    return dependence;
  }

  Copula withTheta(double theta) {
    return new Copula(dependence.withTheta(theta), net, basis, history, smooth);
  }

  @Override
  public boolean hasNetRates() {
    return true;
  }

  @Override
  public void check(Experience experience, int paths) {
    if (history == History.NONE && basis == Basis.PERIOD) {
      throw new BadInputException(
          "history is none, and on the period basis there are no cohorts to start anew.",
          "Remove history, or set basis to cohort.");
    }
    net.check(experience, paths);
    experience.strata().forEach(this::law);
  }

  @Override
  public boolean treatsPopulationsApart() {
    return net.treatsPopulationsApart();
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    List<NetHistory> histories =
        context.map(
            experience.strata(),
            data -> new NetHistory(data, law(data), basis, history == History.NONE, smooth));
    Experience netExperience =
        new Experience(histories.stream().map(NetHistory::net).toList(), experience.warnings());
    Fit netFit = net.fit(netExperience, context);
    List<StratumFit> crude =
        context.map(histories, history -> history.toCrude(netFit.get(history.net().stratum())));
    Findings own = Findings.join(histories.stream().map(NetHistory::findings).toList());
    return new Fit(
        crude, netFit.estimations(), own.and(netFit.findings()).warn(warnings(experience)));
  }

  private Law law(Observations data) {
    try {
      return dependence.on(data.axes());
    } catch (BadInputException e) {
      throw e.at("model");
    }
  }

  private List<String> warnings(Experience experience) {
    int causes =
        experience.strata().stream().mapToInt(data -> data.axes().causeCount()).max().orElse(0);
    if (causes == 1) {
      return List.of("The data have one cause, so the copula changes nothing.");
    }
    if (causes > 2 && dependence.theta() < 0) {
      return List.of(
          "A negative theta is sure to be a copula only for two causes, and the data have %s. Read the results as a sensitivity test, or merge the causes into two."
              .formatted(causes));
    }
    if (dependence.tau() > NEARLY_COMPLETE) {
      return List.of(
          "With tau above 0.8, the cause with the highest net hazard takes nearly all deaths. Projected shares can swing widely, and so can the bounds.");
    }
    return List.of();
  }
}

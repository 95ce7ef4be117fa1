package org.graunt.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.spi.AwkwardCause;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Scope;
import org.graunt.core.internal.reconciliation.MinimumTrace;
import org.graunt.core.internal.reconciliation.ReconciledDecoder;

/**
 * Makes any model's forecasts by cause agree with a direct forecast of all causes. Both are
 * simulated together, and reconciled at each age on every path.
 */
public final class Reconciled implements Model {
  /** Which of the two forecasts gives way. */
  public enum Method {
    /** The causes stand, and the total is their sum. */
    BOTTOM_UP,
    /** The total stands, and the causes keep their shares of it. */
    TOP_DOWN,
    /** Each gives way as far as minimises the trace of the errors' covariance. */
    MINT
  }

  private final Model causes;
  private final Model total;
  private final Method method;

  private Reconciled(Model causes, Model total, Method method) {
    this.causes = causes;
    this.total = total;
    this.method = method;
  }

  /** Reconciles a model with its own forecast of all causes together. */
  public static Reconciled of(Model model, Method method) {
    return new Reconciled(model, model, method);
  }

  /** Sets another model for the direct forecast of all causes. */
  public Reconciled total(Model model) {
    return new Reconciled(causes, model, method);
  }

  /** A step on net rates would be undone by a total that knows nothing of it. */
  @Override
  public boolean hasNetRates() {
    return method == Method.BOTTOM_UP && causes.hasNetRates();
  }

  @Override
  public void check(Experience experience, int paths) {
    causes.check(experience, paths);
    if (needsTotal(experience)) {
      total.check(experience.allCauses(), paths);
    }
  }

  private boolean needsTotal(Experience experience) {
    return method != Method.BOTTOM_UP
        && experience.strata().stream().anyMatch(data -> data.axes().hasCauses());
  }

  @Override
  public boolean treatsPopulationsApart() {
    return causes.treatsPopulationsApart() && total.treatsPopulationsApart();
  }

  @Override
  public boolean needsCounts() {
    return causes.needsCounts() || (method != Method.BOTTOM_UP && total.needsCounts());
  }

  @Override
  public boolean handles(AwkwardCause kind) {
    return causes.handles(kind) && total.handles(kind);
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    Fit byCause = causes.fit(experience, context);
    if (!needsTotal(experience)) {
      return byCause;
    }
    // The same context lets resampling models pair their samples of causes and of the total.
    Fit direct = total.fit(experience.allCauses(), context);
    List<StratumFit> strata = new ArrayList<>();
    List<Rows.Parameter> parameters = new ArrayList<>();
    for (Observations data : experience.strata()) {
      StratumFit parts = byCause.get(data.stratum());
      StratumFit whole = direct.get(data.stratum());
      List<ReconciledDecoder.Weights> weights = weights(data, parts, whole);
      strata.add(join(parts, whole, weights));
      for (int age = 0; method == Method.MINT && age < weights.size(); age++) {
        String band = data.axes().ages().get(age).toString();
        parameters.add(
            Scope.of(data.stratum())
                .parameter("weight_of_total", band, weights.get(age).total(), Double.NaN));
      }
    }
    Findings own = Findings.of(Rows.Parameter.table(parameters));
    return new Fit(
        strata, byCause.estimations(), byCause.findings().and(own).and(findingsOf(direct)));
  }

  private List<ReconciledDecoder.Weights> weights(
      Observations data, StratumFit parts, StratumFit whole) {
    return method == Method.MINT
        ? MinimumTrace.weights(data, parts, whole)
        : Collections.nCopies(
            data.axes().ageCount(), new ReconciledDecoder.Weights(1, new double[0]));
  }

  private static StratumFit join(
      StratumFit parts, StratumFit whole, List<ReconciledDecoder.Weights> weights) {
    ReconciledDecoder decoder = new ReconciledDecoder(parts.decoder(), whole.decoder(), weights);
    Map<Integer, Rates> totals =
        whole.fitted().stream().collect(Collectors.toMap(Rates::year, rates -> rates));
    List<Rates> fitted =
        parts.fitted().stream()
            .map(
                rates ->
                    totals.containsKey(rates.year())
                        ? decoder.reconcile(rates, totals.get(rates.year()))
                        : rates)
            .toList();
    List<StratumFit> samples =
        CompanionFit.samples(parts, whole, (ofCauses, ofTotal) -> join(ofCauses, ofTotal, weights));
    return new StratumFit(parts.stratum(), decoder, fitted, samples);
  }

  /** Keeps the parameters and warnings of the all-cause fit, marked as its own. */
  private static Findings findingsOf(Fit direct) {
    List<String> unconverged =
        direct.estimations().stream()
            .filter(estimation -> !estimation.converged())
            .map(estimation -> estimation.scope() + " did not converge.")
            .toList();
    return CompanionFit.marked(
        direct.findings().warn(unconverged), "total_", "The all-cause fit: ");
  }
}

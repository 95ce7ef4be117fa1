package org.graunt.core.model.internal;

import java.util.List;
import java.util.Optional;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.core.Analysis;
import org.graunt.core.backtest.Coherence;
import org.graunt.core.internal.reconciliation.ReconciledDecoder;
import org.graunt.core.model.Reconciled;

/** Declares the ways to compare and to reconcile causes with their total. */
public final class ReconciliationExtensions implements Plugin {
  private static final Option<Model> MODEL =
      Option.nested("model", "The model of the causes.", Model.KIND, "lee-carter");
  private static final Option<Model> TOTAL =
      Option.of(
          "total",
          "The model of all causes together. If omitted, the model of the causes.",
          new OptionType.Nested<>(Model.KIND, Optional.empty()));
  private static final Option<Reconciled.Method> METHOD =
      Option.choice(
              "method",
              "Whether the causes stand, the total stands, or each gives way according to its errors.",
              Reconciled.Method.class)
          .byDefault(Reconciled.Method.MINT);

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Model.KIND,
            "reconcile",
            "Makes another model's forecasts by cause agree with a direct forecast of all causes.",
            List.of(MODEL, METHOD, TOTAL),
            options -> {
              Reconciled model = Reconciled.of(options.get(MODEL), options.get(METHOD));
              return options.find(TOTAL).map(model::total).orElse(model);
            }),
        new Extension<>(
            Analysis.KIND,
            "coherence",
            "Sets the sum of the causes beside a direct all-cause forecast, with their gap in life expectancy.",
            List.of(TOTAL),
            options ->
                options.find(TOTAL).map(Coherence::with).orElseGet(Coherence::withSameModel)));
  }

  @Override
  public List<Class<? extends Record>> storedTypes() {
    return List.of(ReconciledDecoder.class, ReconciledDecoder.Weights.class);
  }
}

package org.graunt.core.internal.plugin;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Plugin;
import org.graunt.core.analysis.internal.LifeTableExtensions;
import org.graunt.core.analysis.internal.SimulationExtensions;
import org.graunt.core.backtest.internal.BacktestExtensions;
import org.graunt.core.closure.internal.ClosureExtensions;
import org.graunt.core.forecast.internal.ForecasterExtensions;
import org.graunt.core.internal.simulation.LogLinearDecoder;
import org.graunt.core.internal.treatment.Treated;
import org.graunt.core.model.internal.BootstrapExtensions;
import org.graunt.core.model.internal.ReconciliationExtensions;
import org.graunt.core.model.internal.SpliceExtensions;
import org.graunt.core.scenario.internal.ScenarioExtensions;

/** Declares the methods that come with the core. */
public final class CorePlugin implements Plugin {
  private static final List<Plugin> PARTS =
      List.of(
          new ForecasterExtensions(),
          new ScenarioExtensions(),
          new LifeTableExtensions(),
          new SimulationExtensions(),
          new BootstrapExtensions(),
          new ReconciliationExtensions(),
          new BacktestExtensions(),
          new SpliceExtensions(),
          new ClosureExtensions());

  @Override
  public List<Extension<?>> extensions() {
    return PARTS.stream().flatMap(part -> part.extensions().stream()).toList();
  }

  @Override
  public List<Class<? extends Record>> storedTypes() {
    return Stream.concat(
            Stream.<Class<? extends Record>>of(
                LogLinearDecoder.class, LogLinearDecoder.Cell.class, Treated.class),
            PARTS.stream().flatMap(part -> part.storedTypes().stream()))
        .toList();
  }
}

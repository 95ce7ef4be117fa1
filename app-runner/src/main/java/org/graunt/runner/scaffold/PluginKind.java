package org.graunt.runner.scaffold;

import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.plugin.Kind;
import org.graunt.api.product.Cover;
import org.graunt.api.spi.CauseShares;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.DataReader;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.LifeTable;
import org.graunt.api.spi.Model;
import org.graunt.api.spi.Scenario;
import org.graunt.core.Analysis;

/** A kind of extension that has a template, and the words that try a method of that kind. */
enum PluginKind {
  MODEL(Model.KIND, "Model", "--model %s"),
  FORECASTER(Forecaster.KIND, "Forecaster", "--model lee-carter --forecaster %s"),
  CLOSURE(Closure.KIND, "Law", "--model lee-carter --closure %s"),
  SHARES(
      CauseShares.KIND,
      "CauseShares",
      "--model lee-carter --closure kannisto --set closure.shares=%s"),
  SCENARIO(Scenario.KIND, "Scenario", "--model lee-carter --scenarios %s"),
  LIFE_TABLE(LifeTable.KIND, "LifeTable", "--model lee-carter --life-table %s"),
  ANALYSIS(Analysis.KIND, "Analysis", "--model lee-carter --set %s=true"),
  PRODUCT(Cover.KIND, "Product", "--model lee-carter"),
  READER(DataReader.KIND, "DataReader", "");

  final Kind<?> kind;

  /** Ends the name of the class, so that it can be neither a keyword nor a type that it imports. */
  final String suffix;

  /** The flags of {@code graunt forecast} that choose the method, with {@code %s} for its name. */
  final String flags;

  PluginKind(Kind<?> kind, String suffix, String flags) {
    this.kind = kind;
    this.suffix = suffix;
    this.flags = flags;
  }

  static PluginKind named(String name) {
    return Stream.of(values())
        .filter(one -> one.kind.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                BadInputException.unknown(
                    "kind", name, Stream.of(values()).map(one -> one.kind.name()).toList()));
  }
}

package org.graunt.core.analysis.internal;

import java.util.List;
import org.graunt.api.BadInputException;
import org.graunt.api.Span;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.LifeTable;
import org.graunt.core.Analysis;
import org.graunt.core.analysis.Decomposition;
import org.graunt.core.analysis.Improvements;
import org.graunt.core.analysis.LifeTables;
import org.graunt.core.lifetable.Chiang;
import org.graunt.core.lifetable.ConstantForce;

/** Declares the life tables and the analyses built on them. */
public final class LifeTableExtensions implements Plugin {
  private static final OptionType<List<Span>> SPANS = new OptionType.Range().list();

  private static final Option<List<Span>> YEARS =
      Option.of(
          "years",
          "The years to tabulate; the last observed and the last projected if omitted, or all when the horizon is 0.",
          SPANS);
  private static final Option<Boolean> ABRIDGED =
      Option.flag("abridged", "Joins ages into 0, 1-4, 5-9 and so on.").byDefault(false);
  private static final Option<List<String>> ELIMINATE =
      Option.of(
          "eliminate",
          "The causes that partial crude probabilities leave out; the leading cause if omitted.",
          new OptionType.Text().list());
  private static final Option<List<Span>> PERIODS =
      Option.of(
          "periods",
          "Ranges of observed years, each decomposed from its first year to its last.",
          SPANS);
  private static final Option<List<Span>> BETWEEN =
      Option.of(
          "between",
          "Ranges of observed years; the mean rates of each are compared with those of the next.",
          SPANS);

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            LifeTable.KIND,
            "constant-force",
            "A constant force of mortality within each band.",
            List.of(),
            given -> new ConstantForce()),
        new Extension<>(
            LifeTable.KIND,
            "chiang",
            "Deaths in the middle of each band, and earlier in infancy, as in HMD's tables.",
            List.of(),
            given -> new Chiang()),
        new Extension<>(
            Analysis.KIND,
            "lifeTables",
            "Chooses what life-table.csv holds.",
            List.of(YEARS, ABRIDGED, ELIMINATE),
            LifeTableExtensions::lifeTables),
        new Extension<>(
            Analysis.KIND,
            "decompose",
            "Splits differences in life expectancy by age and cause.",
            List.of(PERIODS, BETWEEN),
            LifeTableExtensions::decomposition),
        new Extension<>(
            Analysis.KIND,
            "improvement",
            "Writes the yearly improvements of all causes together. With export: [xtbml], they are also a projection scale.",
            List.of(),
            given -> new Improvements()));
  }

  private static LifeTables lifeTables(Options given) {
    return LifeTables.standard()
        .years(given.find(YEARS).orElse(List.of()))
        .abridged(given.get(ABRIDGED))
        .eliminating(given.find(ELIMINATE).orElse(List.of()));
  }

  private static Decomposition decomposition(Options given) {
    Decomposition decomposition = Decomposition.standard();
    for (Span period : given.find(PERIODS).orElse(List.of())) {
      decomposition = decomposition.over(period);
    }
    List<Span> pooled = given.find(BETWEEN).orElse(List.of());
    if (pooled.size() == 1) {
      throw new BadInputException(
          "between has only the range " + pooled.get(0) + ".",
          "Give two or more, such as [2000-2004, 2015-2019].");
    }
    for (int next = 1; next < pooled.size(); next++) {
      decomposition = decomposition.between(pooled.get(next - 1), pooled.get(next));
    }
    return decomposition;
  }
}

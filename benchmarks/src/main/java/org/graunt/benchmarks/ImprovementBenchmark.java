package org.graunt.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.graunt.api.Experience;
import org.graunt.api.plugin.ByAge;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.improvement.Apci;
import org.graunt.improvement.Functional;
import org.graunt.improvement.LiLeeAg;
import org.graunt.improvement.SoaMp;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Fits of the profession's models to both sexes of one country, in milliseconds. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ImprovementBenchmark {
  private final Experience usa = RealData.read("actuarial/ssa_1950_2017.csv");
  private final Experience dutch =
      RealData.read("actuarial/eu14_nl_be_1970_2018.csv").populations(List.of("EU14", "NL"));

  @Benchmark
  public Fit soaMp() {
    return SoaMp.standard().fit(usa, FitContext.seeded(1));
  }

  @Benchmark
  public Fit apci() {
    return Apci.towards(ByAge.of(0.015)).fit(usa, FitContext.seeded(1));
  }

  @Benchmark
  public Fit liLeeAg() {
    return LiLeeAg.following("EU14").fit(dutch, FitContext.seeded(1));
  }

  @Benchmark
  public Fit functional() {
    return Functional.coherent(Functional.Coherent.SEXES).fit(usa, FitContext.seeded(1));
  }
}

package org.graunt.benchmarks;

import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.graunt.api.Experience;
import org.graunt.api.Sex;
import org.graunt.api.spi.Model;
import org.graunt.copula.Copula;
import org.graunt.copula.Dependence;
import org.graunt.copula.Family;
import org.graunt.core.Pipeline;
import org.graunt.core.Projection;
import org.graunt.leecarter.LeeCarter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What dependence costs: 13 causes at 76 ages over 60 years, with and without a copula. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.SECONDS)
public class CopulaBenchmark {
  private static final Set<String> SMALL_CAUSES =
      Set.of("skin", "musculoskeletal", "maternal", "perinatal", "congenital", "covid_special");

  private final Experience usa =
      RealData.read("tidy/usa_cod18_single_2000_2020.csv")
          .sexes(Sex.FEMALE)
          .ages(20, 95)
          .years(2000, 2019)
          .map(data -> data.groupCauses(cause -> SMALL_CAUSES.contains(cause) ? "other" : cause));

  @Benchmark
  public Projection independent() {
    return run(LeeCarter.poisson(), 10_000);
  }

  @Benchmark
  public Projection clayton() {
    return run(copula(Family.CLAYTON), 10_000);
  }

  private static Model copula(Family family) {
    return Copula.of(Dependence.ofTau(family, 1.0 / 3), LeeCarter.poisson());
  }

  private Projection run(Model model, int paths) {
    return Pipeline.of(model).horizon(60).paths(paths).level(0.99).run(usa);
  }
}

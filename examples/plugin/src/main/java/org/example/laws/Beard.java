package org.example.laws;

import java.util.List;
import org.graunt.api.plugin.*;
import org.graunt.core.closure.*;

/** Beard's law, m = g/(1 + k·g): a Gompertz curve g that levels off at 1/k. */
public final class Beard implements Plugin {
  private static final double[] TYPICAL = {-1.5, 1.25, 1};
  private static final double[] LOWEST = {-10, 0, 0};

  private static double rate(double[] c, int age) {
    return 1 / (Math.exp(-c[0] - c[1] * (age - 90) / 10) + c[2]);
  }

  public List<Extension<?>> extensions() {
    Law law = Law.of("beard", Beard::rate, TYPICAL, LOWEST);
    return List.of(new LawClosure(law).extension("A Gompertz curve with a plateau."));
  }
}

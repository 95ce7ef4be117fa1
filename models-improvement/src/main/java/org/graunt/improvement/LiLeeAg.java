package org.graunt.improvement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.Model;
import org.graunt.improvement.internal.dutch.JointErrors;
import org.graunt.improvement.internal.dutch.SexFit;

/**
 * Li and Lee's model as the Dutch and Belgian actuarial bodies use it: log m = A(x) + B(x)·K(t) +
 * α(x) + β(x)·κ(t). A reference population gives A, B and K, and each other one its own α, β and κ.
 * It takes all causes together. Neither body has reviewed it. It is immutable, and each setter
 * returns a copy.
 */
public final class LiLeeAg implements Model {
  private final Optional<String> reference;
  private final Span referenceYears;
  private final boolean constant;

  private LiLeeAg(Optional<String> reference, Span referenceYears, boolean constant) {
    this.reference = reference;
    this.referenceYears = referenceYears;
    this.constant = constant;
  }

  /** Returns the model whose common trend is that of the sum of all populations. */
  public static LiLeeAg pooled() {
    return new LiLeeAg(Optional.empty(), Span.from(0), true);
  }

  /** Returns the model whose common trend is that of one population of the data. */
  public static LiLeeAg following(String population) {
    return new LiLeeAg(Optional.of(population), Span.from(0), true);
  }

  /**
   * Limits the years to which the common trend is fitted. After them, it goes on by its mean step.
   */
  public LiLeeAg referenceYears(Span years) {
    return new LiLeeAg(reference, years, constant);
  }

  /** Sets whether the autoregression of κ has a constant, as it has by default. */
  public LiLeeAg constant(boolean estimated) {
    return new LiLeeAg(reference, referenceYears, estimated);
  }

  @Override
  public void check(Experience experience, int paths) {
    for (List<Observations> sex : bySex(experience)) {
      Observations first = sex.get(0);
      reference.ifPresent(
          name -> requireReference(experience, new Stratum(name, first.stratum().sex())));
      for (Observations other : sex) {
        if (!other.axes().ages().equals(first.axes().ages())) {
          throw new BadInputException(
              "li-lee-ag needs the same age bands in every population, and these differ: %s; and %s."
                  .formatted(first, other),
              "Select the ages that they share with data.ages.");
        }
      }
    }
  }

  private static void requireReference(Experience experience, Stratum stratum) {
    try {
      experience.populations(List.of(stratum.population())).get(stratum);
    } catch (BadInputException e) {
      throw e.at("model.reference");
    }
  }

  private static List<List<Observations>> bySex(Experience experience) {
    return List.copyOf(
        experience.strata().stream()
            .collect(
                Collectors.groupingBy(
                    data -> data.stratum().sex(), LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  @Override
  public Fit fit(Experience experience, FitContext context) {
    check(experience, 0);
    Forecaster dynamics = new JointErrors(constant);
    Fit fit =
        Fit.join(
            context.map(
                bySex(experience),
                sex -> new SexFit(sex, reference, referenceYears, dynamics).fit(context)));
    List<String> alone =
        experience.populations().size() > 1
            ? List.of()
            : List.of(
                "li-lee-ag has one population, which is therefore its own reference. Add a larger one for it to follow.");
    return new Fit(
        experience.strata().stream().map(data -> fit.get(data.stratum())).toList(),
        fit.estimations(),
        fit.findings().warn(alone));
  }
}

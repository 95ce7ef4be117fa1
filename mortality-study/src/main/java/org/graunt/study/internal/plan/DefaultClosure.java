package org.graunt.study.internal.plan;

import java.util.List;
import org.graunt.api.AgeBand;
import org.graunt.api.Experience;
import org.graunt.api.spi.Closure;
import org.graunt.study.internal.plugin.Catalogue;

/** The closure of a study that names none: Kannisto's, if the data reach old age. */
record DefaultClosure(String name, List<String> warnings) {
  private static final String PREFERRED = "kannisto";
  private static final int OLD_AGE = 80;
  private static final int FIRST_FITTED_AGE = 65;
  private static final int FEWEST_BANDS = 3;

  static DefaultClosure of(Experience data, Catalogue catalogue) {
    if (!catalogue.names(Closure.KIND).contains(PREFERRED)) {
      return none("the closure " + PREFERRED + " is not installed");
    }
    return data.strata().stream()
        .filter(stratum -> !reachesOldAge(stratum.axes().ages()))
        .findFirst()
        .map(
            young ->
                none(
                    "the data of %s (ages %s) have too few old ages to fit a closure to"
                        .formatted(young.stratum(), young.axes().ageSpan())))
        .orElse(new DefaultClosure(PREFERRED, List.of()));
  }

  private static boolean reachesOldAge(List<AgeBand> ages) {
    return ages.get(ages.size() - 1).first() >= OLD_AGE
        && ages.stream().filter(band -> band.first() >= FIRST_FITTED_AGE).count() >= FEWEST_BANDS;
  }

  private static DefaultClosure none(String reason) {
    return new DefaultClosure(
        "none",
        List.of(
            "The life table is not closed, because "
                + reason
                + ". The last band's rate holds for the rest of life, which overstates life expectancy unless that band is open. Set closure to choose for yourself."));
  }
}

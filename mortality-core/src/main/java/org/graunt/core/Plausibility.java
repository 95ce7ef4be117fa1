package org.graunt.core;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.api.Experience;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.core.internal.checks.Answer;
import org.graunt.core.internal.checks.Checks;

/** What a reader must know before believing a projection, the gravest first. */
final class Plausibility {
  private Plausibility() {}

  /** Judges a projection, given the data as its model saw them. */
  static Findings of(Projection projection, Experience seen) {
    Findings partialData = PartialData.in(projection);
    Set<Stratum> partial =
        partialData.rows(Rows.Partial.class).map(Rows.Partial::stratum).collect(Collectors.toSet());
    List<Answer> answers =
        projection.outlooks().stream().map(outlook -> answer(outlook, seen)).toList();
    return Findings.join(
        List.of(
            Checks.of(answers, partial, projection.pipeline().level()),
            partialData,
            FallingExpectancy.in(projection, partial)));
  }

  private static Answer answer(Outlook outlook, Experience seen) {
    return new Answer(
        seen.get(outlook.stratum()),
        outlook.scenario(),
        new Span(outlook.observedYears().last() + 1, outlook.years().last()),
        outlook::lifeTable,
        (year, band) -> outlook.expectancyAt(Rows.Basis.PERIOD, year, band),
        outlook::rateAt);
  }
}

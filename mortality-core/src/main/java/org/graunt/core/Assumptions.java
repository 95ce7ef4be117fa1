package org.graunt.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.graunt.api.Sex;
import org.graunt.api.spi.Scenario;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;

/** What each of a pipeline's {@linkplain Pipeline#assume assumptions} is worth in years of life. */
public final class Assumptions {
  /**
   * A row of {@code assumptions}: a life expectancy on the central path with the steps before this
   * one, and with this one too. The gains of all steps sum to the baseline's lead over {@code
   * unadjusted}. A period value is that of the last projected year, and a cohort's that of the
   * first.
   *
   * @param step counted from 1
   */
  public record Worth(
      String population,
      Sex sex,
      int step,
      String assumption,
      Rows.Basis basis,
      int year,
      int age,
      double before,
      double after,
      double gain) {}

  record Step(String description, Scenario step) {}

  private Assumptions() {}

  /** Makes the table, given the means to project the same fit by another pipeline. */
  static Findings worth(Pipeline pipeline, Function<Pipeline, Projection> project) {
    List<Step> steps = pipeline.assumptions();
    Pipeline ladder =
        pipeline
            .withoutAssumptions()
            .withoutScenarios()
            .paths(0)
            .central(Central.PATH)
            .progress(Progress.SILENT);
    for (int count = 1; count <= steps.size(); count++) {
      ladder =
          ladder.scenario(
              "assumptions 1-" + count,
              steps.stream().limit(count).map(Step::step).toArray(Scenario[]::new));
    }
    List<Outlook> rungs = project.apply(ladder).outlooks();
    List<Worth> rows = new ArrayList<>();
    for (int rung = 0; rung < rungs.size(); rung++) {
      int number = rung % (steps.size() + 1);
      if (number > 0) {
        rows.addAll(between(rungs.get(rung - 1), rungs.get(rung), number, steps.get(number - 1)));
      }
    }
    return Findings.of(Table.of("assumptions", Worth.class, rows));
  }

  private static List<Worth> between(Outlook without, Outlook with, int number, Step step) {
    List<Worth> rows = new ArrayList<>();
    for (Rows.Basis basis : Rows.Basis.values()) {
      int year = basis == Rows.Basis.PERIOD ? with.years().last() : with.observedYears().last() + 1;
      for (int band = 0; band < with.axes().ageCount(); band++) {
        double before = without.expectancyAt(basis, year, band).value();
        double after = with.expectancyAt(basis, year, band).value();
        rows.add(
            new Worth(
                with.stratum().population(),
                with.stratum().sex(),
                number,
                step.description,
                basis,
                year,
                with.axes().ages().get(band).first(),
                before,
                after,
                after - before));
      }
    }
    return rows;
  }
}

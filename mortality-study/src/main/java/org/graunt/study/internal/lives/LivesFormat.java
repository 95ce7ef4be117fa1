package org.graunt.study.internal.lives;

import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Span;
import org.graunt.api.plugin.Options;
import org.graunt.experience.OwnExperience;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.ledger.Ledger;
import org.graunt.io.internal.ledger.Origin;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.ledger.Request;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;

/**
 * Records of lives as data: a file becomes one population.
 *
 * @param options the values of {@link LivesKeys}
 */
public record LivesFormat(Options options) implements Format {
  @Override
  public boolean recognises(Header header) {
    return Records.recognises(header);
  }

  @Override
  public void enter(Layout table, Ledger ledger) {
    Request request = ledger.request();
    Selection selection =
        Selection.of("data", options, request.years(), request.sex(), request.levels());
    OwnExperience counted = new OwnExperience();
    new Records(selection, counted, ledger.warnings()::add).add(table);
    Experience data;
    try {
      data = counted.asPopulation(Population.UNNAMED.name());
    } catch (BadInputException e) {
      throw e.at(table.sheet().name());
    }
    ledger.add(
        data.map(stratum -> inCalendar(stratum, request, table)),
        Origin.ofLives(table.sheet().name()));
  }

  private static Observations inCalendar(Observations data, Request request, Layout table) {
    if (data.years().first() != OwnExperience.NO_YEAR) {
      return data;
    }
    int year =
        request
            .year()
            .orElseThrow(
                () ->
                    table.error(
                        "there is no column 'birth', so the calendar years are not known.",
                        "Add it, or set data.year to count everything in one year."));
    return Observations.of(
        data.stratum(),
        data.axes(),
        new Span(year, year),
        (cause, age, same) -> data.deaths(cause, age, OwnExperience.NO_YEAR),
        (age, same) -> data.exposure(age, OwnExperience.NO_YEAR));
  }
}

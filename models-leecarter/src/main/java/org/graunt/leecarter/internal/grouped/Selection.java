package org.graunt.leecarter.internal.grouped;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;

/** Some series. A list that is empty keeps all. */
public record Selection(List<Sex> sexes, List<String> causes, Span ages) {
  /** Returns the positions of its series, and refuses an unknown cause or an empty selection. */
  public int[] among(List<Series> series) {
    int[] chosen = IntStream.range(0, series.size()).filter(i -> holds(series.get(i))).toArray();
    if (chosen.length == 0) {
      throw new BadInputException(
          "no series with a trend lies in " + this + ".",
          "Name sexes, causes and whole age bands that the data have, with deaths in most years.");
    }
    return chosen;
  }

  private boolean holds(Series series) {
    Axes axes = series.cause().data().axes();
    return (causes.isEmpty()
            || causes.stream().map(axes::cause).toList().contains(series.cause().position()))
        && (sexes.isEmpty() || sexes.contains(series.sex()))
        && ages.contains(series.band());
  }

  @Override
  public String toString() {
    return "{"
        + (sexes.isEmpty() ? "" : "sexes: " + sexes + ", ")
        + (causes.isEmpty() ? "" : "causes: " + causes + ", ")
        + "ages: "
        + ages
        + "}";
  }
}

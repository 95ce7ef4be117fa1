package org.graunt.leecarter;

import java.util.List;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.leecarter.internal.grouped.Selection;

/**
 * Some of the series that {@link KLeeCarter} groups. A series is one sex, cause and age band, and a
 * set keeps all of whatever it does not name.
 *
 * <pre>{@code
 * SeriesSet youngMen = SeriesSet.all().sexes(Sex.MALE).ages(25, 44);
 * }</pre>
 */
public final class SeriesSet {
  private final List<Sex> sexes;
  private final List<String> causes;
  private final Span ages;

  private SeriesSet(List<Sex> sexes, List<String> causes, Span ages) {
    this.sexes = sexes;
    this.causes = causes;
    this.ages = ages;
  }

  public static SeriesSet all() {
    return new SeriesSet(List.of(), List.of(), Span.from(0));
  }

  public SeriesSet sexes(Sex... kept) {
    return new SeriesSet(List.of(kept), causes, ages);
  }

  public SeriesSet causes(String... kept) {
    return new SeriesSet(sexes, List.of(kept), ages);
  }

  /** Keeps the bands wholly inside these ages. The last may be {@link Span#OPEN}. */
  public SeriesSet ages(int first, int last) {
    return new SeriesSet(sexes, causes, new Span(first, last));
  }

  Selection selection() {
    return new Selection(sexes, causes, ages);
  }

  @Override
  public String toString() {
    return selection().toString();
  }
}

package org.graunt.leecarter.internal.grouped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graunt.api.AgeBand;
import org.graunt.api.Axes;
import org.graunt.api.Sex;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.Index;
import org.graunt.api.table.Findings;
import org.graunt.api.table.Rows;
import org.graunt.api.table.Table;
import org.graunt.leecarter.internal.cause.Cause;
import org.graunt.leecarter.internal.cause.CauseFit;
import org.graunt.leecarter.internal.cause.ParameterRows;

/** Turns the grouping of a population's series into its fit, its parameters and its table. */
public final class GroupedFit {
  /** A row of {@code groups}. Groups are numbered from 1, as their trends k1, k2, … are. */
  @Stored("k-lee-carter-member")
  public record Member(String population, Sex sex, String cause, AgeBand age, int group) {}

  private final SeriesTable table;
  private final Grouping grouping;
  private final List<Index> trends;
  private final List<Series.Line> lines;

  public GroupedFit(SeriesTable table, Grouping grouping) {
    this.table = table;
    this.grouping = grouping;
    this.trends =
        IntStream.range(0, grouping.trends().length)
            .mapToObj(group -> table.index("k" + (group + 1), grouping.trends()[group]))
            .toList();
    this.lines =
        IntStream.range(0, table.series().size())
            .mapToObj(i -> table.series().get(i).on(grouping.trends()[grouping.groupOf()[i]]))
            .toList();
  }

  public Fit fit(Findings more) {
    List<List<CauseFit>> causes =
        table.causes().stream().map(own -> own.stream().map(this::fitOf).toList()).toList();
    Fit strata =
        Fit.join(
            causes.stream()
                .map(
                    own ->
                        CauseFit.join(own.stream().map(CauseFit::partOfJointEstimation).toList()))
                .toList());
    double parameters =
        causes.stream().flatMap(List::stream).mapToDouble(CauseFit::parameters).sum()
            + trends.size() * (table.years().size() - 2);
    return new Fit(
        strata.strata(),
        List.of(new Fit.Estimation(table.scope(), parameters, grouping.converged())),
        Findings.join(List.of(findings(), more, strata.findings())));
  }

  /** An age that is in no group stays at its mean rate. */
  private CauseFit fitOf(Cause cause) {
    if (!cause.hasTrend()) {
      return CauseFit.held(cause);
    }
    double[] a = new double[cause.ages()];
    Arrays.setAll(a, age -> Math.log(cause.counts().meanRate(age)));
    double[] b = new double[cause.ages()];
    Map<Integer, double[]> loadings = new TreeMap<>();
    int grouped = 0;
    for (int i = 0; i < lines.size(); i++) {
      Series series = table.series().get(i);
      if (series.cause().equals(cause)) {
        int age = series.age();
        a[age] = lines.get(i).a();
        b[age] = lines.get(i).b();
        loadings.computeIfAbsent(grouping.groupOf()[i], any -> new double[b.length])[age] = b[age];
        grouped++;
      }
    }
    double[] level = cause.completeLevel(a);
    List<CauseFit.Term> terms = new ArrayList<>();
    loadings.forEach(
        (group, byAge) -> terms.add(new CauseFit.Term(trends.get(group), cause.borrowed(byAge))));
    int ages = cause.fittedAges().length;
    Axes axes = cause.data().axes();
    return CauseFit.logLinear(
            cause,
            level,
            terms,
            grouped < ages ? CauseFit.Treatment.SHRUNK : CauseFit.Treatment.PLAIN)
        .estimated(ages + grouped, true)
        .with(
            new ParameterRows(cause.scope())
                .byAge("a", axes, level)
                .byAge("b", axes, cause.borrowed(b))
                .findings());
  }

  private Findings findings() {
    ParameterRows rows = new ParameterRows(table.scope());
    trends.forEach(trend -> rows.byYear(trend.name(), trend.years().first(), trend.values()));
    double mse =
        lines.stream().mapToDouble(Series.Line::squares).sum()
            / lines.stream().mapToInt(Series.Line::cells).sum();
    return rows.findings()
        .and(
            Findings.of(
                Rows.Statistic.table(List.of(table.scope().statistic("mse", mse))),
                Table.of(
                    "groups",
                    Member.class,
                    IntStream.range(0, lines.size()).mapToObj(this::member).toList())));
  }

  private Member member(int i) {
    Series series = table.series().get(i);
    return new Member(
        table.scope().population(),
        series.sex(),
        series.cause().name(),
        series.band(),
        grouping.groupOf()[i] + 1);
  }
}

package org.graunt.leecarter.internal.plugin;

import java.util.List;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.Span;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.OptionType;
import org.graunt.api.plugin.Options;
import org.graunt.api.spi.Model;
import org.graunt.leecarter.KLeeCarter;
import org.graunt.leecarter.SeriesSet;
import org.graunt.leecarter.internal.Limits;

/** Declares {@code k-lee-carter}. */
final class KLeeCarterExtension {
  private static final Option<List<Sex>> SEXES =
      Option.of("sexes", "The sexes; all if omitted.", new OptionType.Choice<>(Sex.class).list());
  private static final Option<List<String>> CAUSES =
      Option.of("causes", "The causes; all if omitted.", new OptionType.Text().list());
  private static final Option<Span> AGES = Option.range("ages", "The ages; all if omitted.");
  private static final OptionType<SeriesSet> SERIES =
      new OptionType.Group(List.of(SEXES, CAUSES, AGES)).map(KLeeCarterExtension::seriesSet);

  private static final Option<Integer> GROUPS =
      Option.whole(
          "groups",
          "The number of trends. If omitted, it is chosen by validation.",
          1,
          Limits.MOST_GROUPS);
  private static final Option<Integer> STARTS =
      Option.whole("starts", "The number of random starts.", 1, 100_000).byDefault(50);
  private static final Option<Integer> LINK_AGES =
      Option.whole(
              "linkAges", "Keeps each run of this many ages of a sex and cause together.", 1, 150)
          .byDefault(1);
  private static final Option<List<List<SeriesSet>>> MUST_LINK =
      Option.of("mustLink", "Entries whose series all share one group.", SERIES.list().list());
  private static final Option<List<List<SeriesSet>>> CANNOT_LINK =
      Option.of(
          "cannotLink",
          "Entries whose series are all in different groups. Linked series count as one.",
          SERIES.list().list());
  private static final Option<KLeeCarter.Prior> PRIOR =
      Option.choice(
          "prior", "The groups that the penalty draws series towards.", KLeeCarter.Prior.class);
  private static final Option<List<SeriesSet>> PRIOR_GROUPS =
      Option.of("priorGroups", "Prior groups of one's own, in place of prior.", SERIES.list());
  private static final Option<Double> PENALTY =
      Option.decimal(
          "penalty",
          "The weight of the prior groups. If omitted beside a prior, it is chosen by validation.",
          0,
          1e9);

  private KLeeCarterExtension() {}

  static Extension<Model> declaration() {
    return new Extension<>(
        Model.KIND,
        "k-lee-carter",
        "Groups the series of all sexes, causes and ages by trend, with one k(t) for each group.",
        List.of(GROUPS, STARTS, LINK_AGES, MUST_LINK, CANNOT_LINK, PRIOR, PRIOR_GROUPS, PENALTY),
        KLeeCarterExtension::model);
  }

  private static SeriesSet seriesSet(Options options) {
    Span ages = options.find(AGES).orElse(Span.from(0));
    return SeriesSet.all()
        .sexes(options.find(SEXES).orElse(List.of()).toArray(Sex[]::new))
        .causes(options.find(CAUSES).orElse(List.of()).toArray(String[]::new))
        .ages(ages.first(), ages.last());
  }

  private static KLeeCarter model(Options options) {
    if (options.find(PRIOR).isPresent() && options.find(PRIOR_GROUPS).isPresent()) {
      throw new BadInputException("both prior and priorGroups are given.", "Keep one of them.");
    }
    KLeeCarter model =
        KLeeCarter.validated().starts(options.get(STARTS)).linkAges(options.get(LINK_AGES));
    model = options.find(GROUPS).map(model::groups).orElse(model);
    model = options.find(PRIOR).map(model::prior).orElse(model);
    model = options.find(PRIOR_GROUPS).map(model::prior).orElse(model);
    model = options.find(PENALTY).map(model::penalty).orElse(model);
    for (List<SeriesSet> entry : options.find(MUST_LINK).orElse(List.of())) {
      model = model.mustLink(entry.toArray(SeriesSet[]::new));
    }
    for (List<SeriesSet> entry : options.find(CANNOT_LINK).orElse(List.of())) {
      model = model.cannotLink(entry.toArray(SeriesSet[]::new));
    }
    return model;
  }
}

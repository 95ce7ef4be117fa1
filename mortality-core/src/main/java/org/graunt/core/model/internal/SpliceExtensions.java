package org.graunt.core.model.internal;

import java.util.List;
import org.graunt.api.Span;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.plugin.Options;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.core.internal.splice.SplicedDecoder;
import org.graunt.core.model.Splice;

/** Declares the splice of outer ages. */
public final class SpliceExtensions implements Plugin {
  private enum Outside {
    ALL_CAUSE,
    CONSTANT
  }

  private static final Option<Model> MODEL =
      Option.nested("model", "The model of the inner ages.", Model.KIND, "auto");
  private static final Option<Span> AGES =
      Option.range("ages", "The ages that the model is fitted to.").required();
  private static final Option<Outside> OUTSIDE =
      Option.choice(
              "outside",
              "Whether the other ages follow an all-cause fit or keep their last rates.",
              Outside.class)
          .byDefault(Outside.ALL_CAUSE);
  private static final Option<Model> TOTAL =
      Option.nested("total", "The model of the all-cause fit.", Model.KIND, "lee-carter");

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Model.KIND,
            "splice",
            "Fits a model to some ages, and takes the others from an all-cause fit or holds them.",
            List.of(MODEL, AGES, OUTSIDE, TOTAL),
            SpliceExtensions::splice));
  }

  @Override
  public List<Class<? extends Record>> storedTypes() {
    return List.of(SplicedDecoder.class);
  }

  private static Model splice(Options options) {
    return options.get(OUTSIDE) == Outside.CONSTANT
        ? Splice.constant(options.get(MODEL), options.get(AGES))
        : Splice.allCause(options.get(MODEL), options.get(AGES), options.get(TOTAL));
  }
}

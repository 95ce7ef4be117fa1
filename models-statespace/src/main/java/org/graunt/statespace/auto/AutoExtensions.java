package org.graunt.statespace.auto;

import java.util.List;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.Model;
import org.graunt.statespace.auto.internal.counts.BirthYears;
import org.graunt.statespace.auto.internal.outlook.AutoDecoder;
import org.graunt.statespace.auto.internal.outlook.LeadForecaster;
import org.graunt.statespace.auto.internal.outlook.SeriesOutlook;
import org.graunt.statespace.auto.internal.outlook.WaveForecaster;

/** Declares the default model. */
public final class AutoExtensions implements Plugin {
  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        new Extension<>(
            Model.KIND,
            "auto",
            "The default: fading trends and cohort effects for all causes together and for the share of each, with shock years set aside.",
            List.of(),
            options -> Auto.standard()));
  }

  @Override
  public List<Class<? extends Record>> storedTypes() {
    return List.of(
        AutoDecoder.class,
        BirthYears.class,
        LeadForecaster.class,
        LeadForecaster.Course.class,
        SeriesOutlook.class,
        WaveForecaster.class);
  }
}

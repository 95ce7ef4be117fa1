package org.graunt.io.internal;

import java.util.List;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.DataReader;
import org.graunt.io.internal.hcd.HcdFormat;
import org.graunt.io.internal.hmd.HmdFormat;
import org.graunt.io.internal.tidy.TidyFormat;
import org.graunt.io.internal.who.WhoFormat;
import org.graunt.io.internal.wonder.WonderFormat;

/** The built-in readers. */
public final class IoPlugin implements Plugin {
  /** Returns the readers in the order in which they are asked. */
  static List<DataReader> readers() {
    return List.of(
        new HmdFormat(), new HcdFormat(), new WhoFormat(), new WonderFormat(), new TidyFormat());
  }

  @Override
  public List<Extension<?>> extensions() {
    return List.of(
        reader(
            "hmd",
            "The Human Mortality Database's deaths, exposures, rates, populations and life tables.",
            new HmdFormat()),
        reader(
            "hcd", "The Human Cause-of-Death Data's deaths, rates and exposures.", new HcdFormat()),
        reader(
            "who",
            "The WHO Mortality Database's parts, with pop and country_codes.",
            new WhoFormat()),
        reader(
            "wonder", "Exports of CDC WONDER, with suppressed counts imputed.", new WonderFormat()),
        reader("tidy", "Tidy and wide tables in CSV, TSV, xlsx and gzip.", new TidyFormat()));
  }

  private static Extension<DataReader> reader(String name, String summary, DataReader reader) {
    return new Extension<>(DataReader.KIND, name, summary, List.of(), options -> reader);
  }
}

package org.graunt.io.internal;

import java.util.List;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Plugin;
import org.graunt.api.spi.DataReader;
import org.graunt.io.internal.eurostat.EurostatFormat;
import org.graunt.io.internal.format.Format;
import org.graunt.io.internal.gbd.GbdFormat;
import org.graunt.io.internal.hcd.HcdFormat;
import org.graunt.io.internal.hmd.HmdFormat;
import org.graunt.io.internal.hmd.WeeklyFormat;
import org.graunt.io.internal.ons.OnsDeathsFormat;
import org.graunt.io.internal.ons.OnsLifeTableFormat;
import org.graunt.io.internal.ssa.SsaFormat;
import org.graunt.io.internal.statcan.StatCanFormat;
import org.graunt.io.internal.tidy.TidyFormat;
import org.graunt.io.internal.who.PortalFormat;
import org.graunt.io.internal.who.WhoFormat;
import org.graunt.io.internal.wonder.WonderFormat;
import org.graunt.io.internal.wpp.WppFormat;

/** The built-in readers. */
public final class IoPlugin implements Plugin {
  private record Entry(String name, String summary, Format format) {}

  /** In the order in which they are asked. */
  private static final List<Entry> ENTRIES =
      List.of(
          new Entry(
              "hmd",
              "The Human Mortality Database's deaths, exposures, rates, populations and life tables.",
              new HmdFormat()),
          new Entry(
              "hmd-weekly",
              "HMD's weekly series (STMF), summed to whole years.",
              new WeeklyFormat()),
          new Entry(
              "hcd",
              "The Human Cause-of-Death Data's deaths, rates and exposures.",
              new HcdFormat()),
          new Entry(
              "who",
              "The WHO Mortality Database's parts, with pop and country_codes.",
              new WhoFormat()),
          new Entry("who-portal", "Exports of WHO's mortality portal.", new PortalFormat()),
          new Entry(
              "wonder",
              "Exports of CDC WONDER, with suppressed counts imputed.",
              new WonderFormat()),
          new Entry(
              "eurostat",
              "Eurostat's deaths, causes of death and populations, as TSV or SDMX-CSV.",
              new EurostatFormat()),
          new Entry(
              "statcan",
              "Statistics Canada's tables of deaths and populations.",
              new StatCanFormat()),
          new Entry("ons", "ONS's deaths by ICD code in England and Wales.", new OnsDeathsFormat()),
          new Entry("ons-life-tables", "ONS's national life tables.", new OnsLifeTableFormat()),
          new Entry(
              "gbd",
              "Deaths and death rates from IHME's Global Burden of Disease.",
              new GbdFormat()),
          new Entry(
              "ssa",
              "The US Social Security Administration's period life tables.",
              new SsaFormat()),
          new Entry(
              "wpp", "Death rates from the UN's World Population Prospects.", new WppFormat()),
          new Entry("tidy", "Tidy and wide tables in CSV, TSV, xlsx and gzip.", new TidyFormat()));

  /** Returns the readers in the order in which they are asked. */
  static List<Format> formats() {
    return ENTRIES.stream().map(Entry::format).toList();
  }

  @Override
  public List<Extension<?>> extensions() {
    return ENTRIES.stream().<Extension<?>>map(IoPlugin::reader).toList();
  }

  private static Extension<DataReader> reader(Entry entry) {
    return new Extension<>(
        DataReader.KIND, entry.name, entry.summary, List.of(), options -> entry.format);
  }
}

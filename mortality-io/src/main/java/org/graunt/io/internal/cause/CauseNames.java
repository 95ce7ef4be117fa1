package org.graunt.io.internal.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** The well-known names of causes, which tidy files and the built-in groupings use. */
public final class CauseNames {
  /** The list starts with the chapters, in order. */
  private static final int CHAPTERS = 20;

  /** The chapters of ICD-8 and ICD-9 by their first code, under the names of their successors. */
  private static final NavigableMap<Integer, String> OLD_CHAPTERS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(0, "infectious"),
              Map.entry(140, "neoplasms"),
              Map.entry(240, "endocrine"),
              Map.entry(280, "blood"),
              Map.entry(290, "mental"),
              Map.entry(320, "nervous"),
              Map.entry(390, "circulatory"),
              Map.entry(460, "respiratory"),
              Map.entry(520, "digestive"),
              Map.entry(580, "genitourinary"),
              Map.entry(630, "maternal"),
              Map.entry(680, "skin"),
              Map.entry(710, "musculoskeletal"),
              Map.entry(740, "congenital"),
              Map.entry(760, "perinatal"),
              Map.entry(780, "ill_defined"),
              Map.entry(800, "external")));

  private static final List<String> NAMES = new ArrayList<>();
  private static final Map<String, IcdCodes> CODES = new HashMap<>();

  static {
    try (TableReader rows = TableReader.resource(CauseNames.class, "names.csv")) {
      while (rows.next()) {
        NAMES.add(rows.text(0));
        CODES.put(Labels.key(rows.text(0)), IcdCodes.of(rows.text(1)));
      }
    }
  }

  private CauseNames() {}

  /** Returns the ICD-10 codes for which a name stands. */
  public static Optional<IcdCodes> codes(String name) {
    return Optional.ofNullable(CODES.get(Labels.key(name)));
  }

  /** Returns the name of the chapter that has just these codes. */
  public static Optional<String> chapter(IcdCodes codes) {
    return NAMES.stream()
        .limit(CHAPTERS)
        .filter(name -> codes(name).orElseThrow().significant().equals(codes.significant()))
        .findFirst();
  }

  /** Returns the name of the chapter that holds a three-digit code of ICD-8 or ICD-9. */
  public static String oldChapter(int code) {
    return OLD_CHAPTERS.floorEntry(code).getValue();
  }
}

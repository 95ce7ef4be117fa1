package org.graunt.io.internal.eurostat;

import java.util.List;
import java.util.Map;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.cause.CauseNames;
import org.graunt.io.internal.cause.IcdCodes;

/** The codes of Eurostat's shortlist of causes, which abbreviate ICD-10 ranges. */
final class EurostatCauses {
  private static final Map<String, String> WORDS =
      Map.of(
          "ACC",
          "V01-X59 Y85-Y86",
          "V_Y85",
          "V01-V99 Y85",
          "TOXICO",
          "F11-F16 F18-F19",
          "RHEUM_ARTHRO",
          "M05-M06 M15-M19",
          "U_COV19",
          "U07.3-U10.9");

  private EurostatCauses() {}

  /**
   * Reads {@code C33_C34}, {@code G_H} for whole chapters, {@code G_H_OTH} for what is left of
   * them, or a label.
   */
  static Cause of(String label) {
    String code = label.replaceFirst("_OTH$", "");
    String ranges =
        WORDS.getOrDefault(
            code,
            code.replaceAll(
                "(?<![A-Z0-9-])(?<letter>[A-Z])(?![A-Z0-9-])", "${letter}00-${letter}99"));
    return IcdCodes.parse(ranges)
        .map(
            codes ->
                new Cause(label, List.of(), codes, !code.equals(label) && !code.equals("U_COV19")))
        .orElseGet(() -> labelled(label));
  }

  /**
   * The labels of remainders, such as "Other infectious and parasitic diseases (A00-B99)", cite
   * their whole chapter.
   */
  private static Cause labelled(String label) {
    Cause cause = Cause.labelled(label);
    boolean rest = label.startsWith("Other") && CauseNames.chapter(cause.codes()).isPresent();
    return rest ? new Cause(label, cause.aliases(), cause.codes(), true) : cause;
  }
}

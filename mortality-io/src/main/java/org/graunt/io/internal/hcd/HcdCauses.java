package org.graunt.io.internal.hcd;

import java.util.List;
import java.util.Optional;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.cause.IcdCodes;
import org.graunt.io.internal.cause.IntermediateList;

/**
 * Names HCD's causes: the numbers of its former lists, and the lettered codes of its current ones.
 */
final class HcdCauses {
  private static final List<String> SHORT_LIST =
      List.of(
          "infectious",
          "neoplasms",
          "blood",
          "endocrine",
          "mental",
          "nervous",
          "heart",
          "cerebrovascular",
          "other_circulatory",
          "acute_respiratory",
          "other_respiratory",
          "digestive",
          "skin_musculoskeletal",
          "genitourinary_maternal",
          "perinatal_congenital",
          "external");

  private HcdCauses() {}

  static Optional<Cause> numbered(String list, int number) {
    String code = Integer.toString(number);
    if (list.equals("short")) {
      return number >= 1 && number <= SHORT_LIST.size()
          ? Optional.of(Cause.labelled(SHORT_LIST.get(number - 1)).alias(code))
          : Optional.empty();
    }
    return list.startsWith("interm")
        ? IntermediateList.numbered(number).map(cause -> cause.alias(code))
        : Optional.of(new Cause("cause_" + code, List.of(code), IcdCodes.NONE, false));
  }

  /** The prefix keeps I033 from being taken for ICD-10's I03.3 when a converted table is read. */
  static Cause lettered(String code) {
    return new Cause("hcd_" + code, List.of(code), IcdCodes.NONE, false);
  }
}

package org.graunt.io.internal.hcd;

import java.util.List;
import java.util.Optional;
import org.graunt.io.internal.cause.Cause;
import org.graunt.io.internal.cause.IcdCodes;

/** Names HCD's numbered causes. */
final class HcdCauses {
  /** A cause of the short list, and the run of the intermediate list that adds up to it. */
  private record Run(String name, int first, int last) {}

  private static final List<Run> SHORT_LIST =
      List.of(
          new Run("infectious", 1, 9),
          new Run("neoplasms", 10, 34),
          new Run("blood", 38, 38),
          new Run("endocrine", 35, 37),
          new Run("mental", 39, 42),
          new Run("nervous", 43, 47),
          new Run("heart", 48, 58),
          new Run("cerebrovascular", 59, 62),
          new Run("other_circulatory", 63, 64),
          new Run("acute_respiratory", 65, 67),
          new Run("other_respiratory", 68, 73),
          new Run("digestive", 74, 82),
          new Run("skin_musculoskeletal", 83, 84),
          new Run("genitourinary_maternal", 85, 89),
          new Run("perinatal_congenital", 90, 92),
          new Run("external", 93, 104));

  private HcdCauses() {}

  /** An intermediate cause is named after its short one, as heart_51, and lies within its codes. */
  static Optional<Cause> of(String list, int number) {
    String code = Integer.toString(number);
    if (list.equals("short")) {
      return number >= 1 && number <= SHORT_LIST.size()
          ? Optional.of(Cause.labelled(SHORT_LIST.get(number - 1).name).alias(code))
          : Optional.empty();
    }
    if (!list.startsWith("interm")) {
      return Optional.of(new Cause("cause_" + code, List.of(code), IcdCodes.NONE, false));
    }
    return SHORT_LIST.stream()
        .filter(run -> run.first <= number && number <= run.last)
        .findFirst()
        .map(run -> Cause.labelled(run.name + "_" + code).alias(code));
  }
}

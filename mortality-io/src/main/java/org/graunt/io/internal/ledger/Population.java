package org.graunt.io.internal.ledger;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.graunt.io.internal.text.Labels;

/**
 * A population as one file names it.
 *
 * @param code the publisher's code for it, or else its name
 * @param levels its level in each extra dimension of the file, such as education
 * @param scope what else limits it, which its name shows only beside a namesake of another scope
 */
public record Population(String name, String code, Map<String, String> levels, String scope) {
  /** The population of a file that does not say. */
  public static final Population UNNAMED = named("unnamed");

  public Population(String name, String code, Map<String, String> levels) {
    this(name, code, levels, "");
  }

  public static Population named(String name) {
    return new Population(name, name, Map.of());
  }

  /** Returns a part of this population, named after its levels. */
  public Population within(Map<String, String> moreLevels) {
    if (moreLevels.isEmpty()) {
      return this;
    }
    String label = (equals(UNNAMED) ? "" : name + " / ") + String.join(" / ", moreLevels.values());
    return new Population(
        label,
        equals(UNNAMED) ? label : code,
        Collections.unmodifiableMap(new LinkedHashMap<>(moreLevels)));
  }

  public Population limitedTo(String newScope) {
    return new Population(name, code, levels, newScope);
  }

  /** Returns it under a name that shows its scope. */
  public Population inFull() {
    return scope.isEmpty() ? this : new Population(scope + " / " + name, code, levels);
  }

  /** Returns what every file's name for this population has in common. */
  public String identity() {
    Optional<String> country =
        levels.isEmpty() ? Countries.code(code).or(() -> Countries.code(name)) : Optional.empty();
    return Labels.fold(country.orElse(name));
  }

  /**
   * Returns whether a user's word means this population: its name, its code or one of its levels.
   */
  public boolean isCalled(String word) {
    String folded = Labels.fold(word);
    return Labels.fold(name).equals(folded)
        || Labels.fold(code).equals(folded)
        || levels.values().stream().map(Labels::fold).anyMatch(folded::equals)
        || Countries.areSame(word, code)
        || Countries.areSame(word, name);
  }

  @Override
  public String toString() {
    return name;
  }
}

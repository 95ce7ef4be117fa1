package org.graunt.io.internal.wonder;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.Sex;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.ledger.Population;

/** The query behind a WONDER export, as its footer gives it. The footer may have been cut off. */
record WonderQuery(List<String> footer) {
  private Optional<String> parameter(String name) {
    Pattern line = Pattern.compile("(?i)(?:" + name + "):\\s*(.*)");
    return footer.stream()
        .map(line::matcher)
        .filter(Matcher::matches)
        .map(match -> match.group(1).strip())
        .findFirst();
  }

  private Optional<String> filter(String name) {
    return parameter(name).filter(value -> !value.startsWith("All"));
  }

  private boolean isOn(String setting) {
    return parameter(setting).filter(value -> value.matches("(?i)true.*")).isPresent();
  }

  boolean showsZeros() {
    return isOn("Show Zero Values");
  }

  boolean showsSuppressed() {
    return isOn("Show Suppressed");
  }

  boolean selectsAges() {
    return filter(".*Age Groups?|Single-Year Ages").isPresent();
  }

  /** Returns the year of a query that selects just one. */
  Optional<Integer> year() {
    return parameter("Year|Year/Month")
        .filter(value -> value.matches("\\d{4}( \\([^()]*\\))?"))
        .map(value -> Integer.valueOf(value.substring(0, 4)));
  }

  /** Returns the sex of a query that selects just one. */
  Optional<Sex> sex() {
    return filter("Sex|Gender").flatMap(Fields::sexCalled);
  }

  /** Returns the states that the query selects, or else the country. */
  Population place() {
    return Population.named(
        filter("(?:Residence |Occurrence )?States")
            .map(states -> states.replaceAll("\\s*\\(\\d+\\)", ""))
            .orElse("USA"));
  }

  /** Returns the first of the causes to which the query is limited. */
  Optional<String> causeFilter() {
    return filter("(?:UCD - |MCD - )?ICD-\\d+ (?:Codes|113 Cause List)|Injury Intent");
  }
}

package org.graunt.io.internal.wonder;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.api.Sex;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.ledger.Population;
import org.graunt.io.internal.text.Labels;

/** The query behind a WONDER export, as its footer gives it. The footer may have been cut off. */
final class WonderQuery {
  private static final Pattern PARAMETER = Pattern.compile("([\\p{Lu}\\d][^:;]{1,60}):\\s*(.*)");
  private static final Pattern EVERYTHING =
      Pattern.compile("(?i)All(,.*| \\(.*| (?!other)\\p{L}+( of Death)?)?|The United States.*");
  private static final Pattern MONTH =
      Pattern.compile("(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\\p{L}*\\.?,? (\\d{4})");

  private static final String SETTINGS =
      "Title|Dataset|Group By|Show .*|Calculate .*|Rate Options|Standard Population|Precision|Query .*|Help|Suggested Citation|Messages|Caveats|Footnotes";
  private static final String YEARS = "(MMWR )?Year(/Month|/Week)?";
  private static final String AGES = ".*Age Groups?|Single-Year Ages";
  private static final String SEXES = "Sex|Gender";
  private static final String STATES = "(Residence )?States";
  private static final String CAUSES = ".*(ICD|Cause|Injury|Drug|Alcohol).*";

  private static final int LONG_LINE = 80;

  private final Map<String, String> parameters = new LinkedHashMap<>();

  /** WONDER wraps a long parameter over several lines, and ends the parameters with dashes. */
  WonderQuery(List<String> footer) {
    int start =
        IntStream.range(0, footer.size())
            .filter(line -> footer.get(line).startsWith("Query Parameters"))
            .findFirst()
            .orElse(-1);
    String name = "";
    for (String line : footer.subList(start + 1, footer.size())) {
      Matcher parameter = PARAMETER.matcher(line);
      if (line.matches("'?---.*")) {
        if (start >= 0) {
          break;
        }
      } else if (parameter.matches() && !isUnfinished(parameters.getOrDefault(name, ""))) {
        name = parameter.group(1);
        parameters.put(name, parameter.group(2).strip());
      } else {
        parameters.computeIfPresent(name, (key, value) -> value + " " + line.strip());
      }
    }
  }

  /** The next line goes on with a list or a bracket, even if it has a colon of its own. */
  private static boolean isUnfinished(String value) {
    return value.length() > LONG_LINE
        && (value.endsWith(";") || value.lastIndexOf('(') > value.lastIndexOf(')'));
  }

  private static boolean is(String name, String pattern) {
    return name.matches("(?i)" + pattern);
  }

  private Optional<String> parameter(String pattern) {
    return parameters.entrySet().stream()
        .filter(one -> is(one.getKey(), pattern))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Returns the parameters that limit the query, by name. */
  private Map<String, String> filters() {
    Map<String, String> filters = new LinkedHashMap<>(parameters);
    filters
        .entrySet()
        .removeIf(
            one ->
                is(one.getKey(), SETTINGS)
                    || one.getValue().isEmpty()
                    || EVERYTHING.matcher(one.getValue()).matches());
    return filters;
  }

  private Optional<String> filter(String pattern) {
    return filters().entrySet().stream()
        .filter(one -> is(one.getKey(), pattern))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private boolean isOn(String setting) {
    return parameter(setting).filter(value -> is(value, "true.*")).isPresent();
  }

  boolean showsZeros() {
    return isOn("Show Zero Values");
  }

  boolean showsSuppressed() {
    return isOn("Show Suppressed");
  }

  boolean selectsAges() {
    return filter(AGES).isPresent();
  }

  /** Returns the year of a query that selects just one. */
  Optional<Integer> year() {
    return parameter("Year|Year/Month")
        .filter(value -> value.matches("\\d{4}( \\([^()]*\\))?"))
        .map(value -> Integer.valueOf(value.substring(0, 4)));
  }

  /** Returns whether the query selects only some months of a year, or a year that is not over. */
  boolean isPartial(int year) {
    String years = parameter(YEARS).orElse("");
    long months =
        MONTH
            .matcher(years)
            .results()
            .filter(month -> Integer.parseInt(month.group(1)) == year)
            .count();
    return (months > 0 && months < 12) || years.matches(".*" + year + " \\([^()]*partial.*");
  }

  /** Returns the sex of a query that selects just one. */
  Optional<Sex> sex() {
    return filter(SEXES).flatMap(Fields::sexCalled);
  }

  /**
   * Returns the people to whom the query is limited: its states or else the country, within every
   * other filter.
   *
   * @param groupedBy the columns whose levels name populations, so that a filter on them says no
   *     more
   */
  Population place(Collection<String> groupedBy) {
    List<String> grouped = groupedBy.stream().map(WonderQuery::subject).toList();
    Map<String, String> limits = filters();
    limits
        .keySet()
        .removeIf(
            name ->
                is(name, String.join("|", YEARS, AGES, SEXES, CAUSES))
                    || grouped.contains(subject(name)));
    limits.replaceAll((name, value) -> value.replaceAll("\\s*\\((\\d+|(CENS|HHS)[-\\w]*)\\)", ""));
    Optional<String> states = limits.keySet().stream().filter(name -> is(name, STATES)).findFirst();
    String place = states.map(limits::remove).orElse("USA");
    return Population.named(place).within(limits);
  }

  /** A filter on states lists counties too, and is named in the plural. */
  private static String subject(String name) {
    return Labels.key(name).replace("county", "state").replaceFirst("s$", "");
  }

  /** Returns the first of the causes to which the query is limited. */
  Optional<String> causeFilter() {
    return filter(CAUSES);
  }
}

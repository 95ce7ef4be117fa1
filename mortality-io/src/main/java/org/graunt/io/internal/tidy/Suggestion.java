package org.graunt.io.internal.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.BadInputException;
import org.graunt.io.internal.format.AgeLabel;
import org.graunt.io.internal.format.Fields;
import org.graunt.io.internal.format.Synonyms;
import org.graunt.io.internal.ledger.Role;
import org.graunt.io.internal.table.Header;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** Stops at a table whose roles are in doubt, and proposes a value for {@code data.columns}. */
public final class Suggestion {
  private static final int ROWS_SEEN = 2000;

  private final Header header;
  private final Map<Role, List<String>> roles = new EnumMap<>(Role.class);
  private final List<Set<String>> cells = new ArrayList<>();

  private Suggestion(Layout table, Map<Role, List<String>> known) {
    header = table.header();
    known.forEach((role, names) -> roles.put(role, new ArrayList<>(names)));
    header.names().forEach(name -> cells.add(new HashSet<>()));
    try (TableReader rows = table.open()) {
      for (int row = 0; row < ROWS_SEEN && rows.next(); row++) {
        IntStream.range(0, header.size())
            .filter(column -> !rows.isMissing(column))
            .forEach(column -> cells.get(column).add(rows.raw(column)));
      }
    } catch (BadInputException e) {
      // A broken row ends the look, and is reported once the roles are settled.
      cells.forEach(Set::clear);
    }
  }

  /** Returns the refusal, with the known roles and a guess at the others. */
  public static BadInputException refusal(
      Layout table, String problem, Map<Role, List<String>> known) {
    String mapping = new Suggestion(table, known).complete();
    return table.error(
        problem,
        "Say what each column is. Check this mapping, and give it on the command line or as data.columns: --columns '"
            + Labels.printable(mapping).replace("'", "'\\''")
            + "'. The table has "
            + Labels.printable(Labels.some(table.header().names()))
            + ".");
  }

  private String complete() {
    propose(Role.YEAR, Synonyms.YEAR, cell -> cell.matches("(1[6-9]|2[01])\\d\\d"));
    propose(Role.SEX, Synonyms.SEX, cell -> Fields.sexCalled(cell).isPresent());
    propose(Role.AGE, Synonyms.AGE, cell -> AgeLabel.parse(cell).isPresent());
    if (roles.keySet().stream().allMatch(role -> !role.holdsNumbers() || role == Role.EXPOSURE)) {
      List<Integer> falling =
          unnamed()
              .filter(column -> size(column) > 0)
              .boxed()
              .sorted(Comparator.comparingDouble(column -> -size(column)))
              .toList();
      List<Role> wanted =
          falling.size() > 1 && !roles.containsKey(Role.EXPOSURE)
              ? List.of(Role.EXPOSURE, Role.DEATHS)
              : List.of(Role.DEATHS);
      IntStream.range(0, Math.min(wanted.size(), falling.size()))
          .forEach(i -> roles.put(wanted.get(i), List.of(header.name(falling.get(i)))));
    }
    propose(Role.POPULATION, Synonyms.COUNTRY, cell -> false);
    propose(Role.CAUSE, Synonyms.CAUSE, cell -> Character.isLetter(cell.charAt(0)));
    roles.putIfAbsent(Role.AGE, List.of("COLUMN"));
    if (roles.keySet().stream().noneMatch(Role::holdsNumbers)) {
      roles.put(Role.DEATHS, List.of("COLUMN"));
    }
    return roles.entrySet().stream()
        .map(role -> role.getKey() + ": " + yaml(role.getValue()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private IntStream unnamed() {
    return IntStream.range(0, header.size())
        .filter(
            column ->
                !header.keys().get(column).isEmpty()
                    && roles.values().stream()
                        .noneMatch(names -> names.contains(header.name(column))));
  }

  private void propose(Role role, List<String> synonyms, Predicate<String> fits) {
    IntStream.concat(
            unnamed().filter(column -> synonyms.contains(header.keys().get(column))),
            unnamed()
                .filter(
                    column ->
                        cells.get(column).size() > (role == Role.CAUSE ? 1 : 0)
                            && cells.get(column).stream().allMatch(fits)))
        .findFirst()
        .ifPresent(column -> roles.putIfAbsent(role, List.of(header.name(column))));
  }

  /** Returns the mean of a column's different numbers, or 0 if it holds words. */
  private double size(int column) {
    return cells.get(column).stream().allMatch(cell -> cell.matches("\\d+([.,]\\d+)?"))
        ? cells.get(column).stream()
            .mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.')))
            .average()
            .orElse(0)
        : 0;
  }

  private static String yaml(List<String> names) {
    String listed =
        names.stream()
            .map(
                name ->
                    name.matches("(?i)(?!(y|n|yes|no|on|off|true|false|null)$)\\p{L}\\w*")
                        ? name
                        : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
            .collect(Collectors.joining(", "));
    return names.size() == 1 ? listed : "[" + listed + "]";
  }
}

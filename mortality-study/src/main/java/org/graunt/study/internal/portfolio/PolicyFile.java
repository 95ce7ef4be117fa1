package org.graunt.study.internal.portfolio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.core.valuation.Policy;
import org.graunt.core.valuation.Portfolio;
import org.graunt.core.valuation.Product;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;

/** Reads a table of policies. Only product, sex, age and amount must have a column. */
final class PolicyFile {
  private static final String[] PRODUCT = {"product", "type"};
  private static final String[] AMOUNT = {"amount", "benefit", "sum assured", "sum insured"};

  private final String file;
  private final TableReader rows;
  private final int name;
  private final int product;
  private final int population;
  private final int sex;
  private final int age;
  private final int term;
  private final int amount;
  private final int count;
  private final int lapse;

  /** A million policies share a few populations, and need not each hold a copy of the name. */
  private final Map<String, String> populations = new HashMap<>();

  private PolicyFile(String file, TableReader rows) {
    this.file = file;
    this.rows = rows;
    this.name = rows.find("policy", "policy id", "policy number", "id", "name");
    this.product = rows.require(PRODUCT);
    this.population = rows.find("population", "country");
    this.sex = rows.require("sex", "gender");
    this.age = rows.require("age");
    this.term = rows.find("term", "remaining term");
    this.amount = rows.require(AMOUNT);
    this.count = rows.find("count", "policies", "lives");
    this.lapse = rows.find("lapse", "lapses", "lapse rate");
  }

  static Portfolio read(Path file, Consumer<String> warnings) {
    try (TableReader rows =
        TableReader.open(file, header -> header.find(PRODUCT) >= 0 && header.find(AMOUNT) >= 0)) {
      PolicyFile table = new PolicyFile(file.toString(), rows);
      List<Policy> policies = new ArrayList<>();
      while (rows.next()) {
        policies.add(table.policy());
      }
      if (policies.isEmpty()) {
        throw new BadInputException("there is no policy.", "Give a row for each, below the header.")
            .at(file.toString());
      }
      rows.warnings().forEach(warnings);
      table.unusedColumns().ifPresent(warnings);
      return Portfolio.of(policies);
    }
  }

  private Policy policy() {
    Product kind = product();
    Sex holder = sex();
    int years = rows.isMissing(term) ? -1 : rows.whole(term);
    int completedAge = rows.whole(age);
    double benefit = rows.amount(amount);
    double policies = rows.amount(count);
    double leaving = Shares.read(rows, lapse);
    if (Double.isNaN(benefit)) {
      throw rows.error("the amount is missing.", "Give the yearly annuity, or the death benefit.");
    }
    if (kind == Product.TERM && rows.isMissing(term)) {
      throw rows.error("the term is missing.", "Give the years left, or make it whole-life.");
    }
    String label = rows.raw(name).isEmpty() ? "line " + rows.line() : rows.text(name);
    try {
      Policy policy =
          switch (kind) {
            case ANNUITY -> Policy.annuity(label, holder, completedAge, benefit);
            case TERM -> Policy.termLife(label, holder, completedAge, benefit, years);
            case WHOLE_LIFE -> Policy.wholeLife(label, holder, completedAge, benefit);
            case ENDOWMENT -> Policy.endowment(label, holder, completedAge, benefit, years);
          };
      policy = rows.isMissing(term) ? policy : policy.term(years);
      policy = Double.isNaN(policies) ? policy : policy.count(policies);
      policy = Double.isNaN(leaving) ? policy : policy.lapse(leaving);
      return withPopulation(policy).readFrom(file, rows.line());
    } catch (BadInputException e) {
      throw e.at(rows.place());
    }
  }

  private Policy withPopulation(Policy policy) {
    return rows.raw(population).isEmpty()
        ? policy
        : policy.population(populations.computeIfAbsent(rows.text(population), same -> same));
  }

  private Product product() {
    return switch (Labels.key(rows.text(product))) {
      case "annuity", "lifeannuity", "pension" -> Product.ANNUITY;
      case "term", "termlife" -> Product.TERM;
      case "wholelife", "wholeoflife" -> Product.WHOLE_LIFE;
      default -> throw unknown("product", product, Product.values());
    };
  }

  private Sex sex() {
    return switch (Labels.key(rows.text(sex))) {
      case "female", "females", "f", "woman", "women" -> Sex.FEMALE;
      case "male", "males", "m", "man", "men" -> Sex.MALE;
      case "total", "both", "unisex" -> Sex.TOTAL;
      default -> throw unknown("sex", sex, Sex.values());
    };
  }

  private BadInputException unknown(String what, int column, Enum<?>[] known) {
    List<String> labels = Stream.of(known).map(Enum::toString).toList();
    return BadInputException.unknown(what, Labels.printable(rows.text(column)), labels)
        .at(rows.place());
  }

  /** A misspelt optional column would otherwise change the values in silence. */
  private Optional<String> unusedColumns() {
    List<Integer> used = List.of(name, product, population, sex, age, term, amount, count, lapse);
    List<String> unused =
        IntStream.range(0, rows.header().size())
            .filter(column -> !used.contains(column) && !rows.header().name(column).isEmpty())
            .mapToObj(column -> Labels.quote(rows.header().name(column)))
            .toList();
    return unused.isEmpty()
        ? Optional.empty()
        : Optional.of(file + ": these columns play no part: " + Labels.some(unused) + ".");
  }
}

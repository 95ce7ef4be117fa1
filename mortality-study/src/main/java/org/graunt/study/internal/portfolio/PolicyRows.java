package org.graunt.study.internal.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.BadInputException;
import org.graunt.api.Sex;
import org.graunt.api.product.Cover;
import org.graunt.api.product.Timing;
import org.graunt.core.valuation.Policy;
import org.graunt.core.valuation.Product;
import org.graunt.io.internal.table.Layout;
import org.graunt.io.internal.table.TableReader;
import org.graunt.io.internal.text.Labels;
import org.graunt.study.internal.cells.Dates;
import org.graunt.study.internal.cells.MissingSetting;
import org.graunt.study.internal.cells.Moment;
import org.graunt.study.internal.cells.Sexes;
import org.graunt.study.internal.cells.Shares;
import org.graunt.study.internal.cells.TotalRow;

/** Turns each row of a table of policies into a policy. */
final class PolicyRows {
  static final String[] PRODUCT = {"product", "type"};
  static final String[] AMOUNT = {
    "amount", "benefit", "sum assured", "sum insured", "annual pension", "pension"
  };
  private static final String[] BIRTH = {"birth", "date of birth", "birth date", "dob"};
  private static final Map<String, Integer> FREQUENCIES =
      Map.of(
          "annual",
          1,
          "annually",
          1,
          "yearly",
          1,
          "halfyearly",
          2,
          "semiannual",
          2,
          "quarterly",
          4,
          "monthly",
          12,
          "fortnightly",
          26,
          "weekly",
          52);

  private final TableReader rows;
  private final PolicyFile.Settings settings;
  private final Set<Integer> used = new HashSet<>();
  private final Sexes sexes = new Sexes();
  private final Dates dates;
  private final int name;
  private final int product;
  private final int population;
  private final int sex;
  private final int age;
  private final int birth;
  private final int term;
  private final int amount;
  private final int count;
  private final int lapse;
  private final int basis;
  private final int duration;
  private final int frequency;
  private final int timing;
  private final int deferred;
  private final int guarantee;
  private final int indexation;
  private final int spouseAge;
  private final int spouseBirth;
  private final int spouseSex;
  private final int spouseShare;
  private final int premium;
  private final int premiumTerm;
  private final int[] labelled;

  /** A million policies share a few names, and need not each read or hold a copy. */
  private final Map<String, String> names = new HashMap<>();

  private final Map<String, Cover> covers = new HashMap<>();
  private final Map<List<String>, Map<String, String>> labels = new HashMap<>();
  private long spousesWithoutShare;

  PolicyRows(Layout table, TableReader rows, PolicyFile.Settings settings) {
    this.rows = rows;
    this.settings = settings;
    this.name = find("policy", "policy id", "policy number", "id", "name", "member");
    this.product = use(rows.require(PRODUCT));
    this.population = find("population", "country");
    this.sex = use(rows.require("sex", "gender"));
    this.birth = find(BIRTH);
    this.age = use(birth < 0 ? rows.require("age") : rows.find("age"));
    this.term = find("term", "remaining term");
    this.amount = use(rows.require(AMOUNT));
    this.count = find("count", "policies", "lives");
    this.lapse = find("lapse", "lapses", "lapse rate");
    this.basis = settings.hasBases() ? find("basis") : -1;
    this.duration = settings.hasSelectTable() ? find("duration") : -1;
    this.frequency = find("frequency");
    this.timing = find("timing");
    this.deferred = find("deferred");
    this.guarantee = find("guarantee");
    this.indexation = find("indexation");
    this.spouseAge = find("spouse age");
    this.spouseBirth = find(Stream.of(BIRTH).map(word -> "spouse " + word).toArray(String[]::new));
    this.spouseSex = find("spouse sex");
    this.spouseShare = find("spouse share");
    this.premium = find("premium");
    this.premiumTerm = find("premium term");
    this.labelled = settings.by().stream().mapToInt(column -> use(rows.require(column))).toArray();
    this.dates = new Dates(table, settings.order(), "portfolio.dateOrder", birth, spouseBirth);
  }

  private int find(String... synonyms) {
    return use(rows.find(synonyms));
  }

  private int use(int column) {
    used.add(column);
    return column;
  }

  /** Returns whether the row has no age and no birth, as a row of totals has not. */
  boolean lacksLife() {
    return !hasDigit(rows.raw(age)) && !hasDigit(rows.raw(birth));
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** Returns whether the row has nothing that describes a policy but for sums. */
  boolean isBare() {
    return rows.raw(product).isEmpty() && rows.raw(sex).isEmpty();
  }

  /** Returns whether the policy's name is a word for a total, and nothing more. */
  boolean isCalledTotal() {
    return TotalRow.isWord(rows.raw(name));
  }

  double amount() {
    return rows.amount(amount);
  }

  Policy read() {
    Cover cover = covers.computeIfAbsent(rows.text(product), this::cover);
    Sex holder = sexes.read(rows, sex);
    if (Double.isNaN(amount())) {
      throw rows.error("the amount is missing.", "Give the yearly annuity, or the death benefit.");
    }
    boolean needsTerm = cover.equals(Product.TERM) || cover.equals(Product.ENDOWMENT);
    if (needsTerm && rows.isMissing(term)) {
      throw rows.error("the term is missing.", "Give the years left, or make it whole-life.");
    }
    double exactAge = age(age, birth);
    if (Double.isNaN(exactAge)) {
      throw rows.error("the age is missing.", "Give the age at the valuation date, or the birth.");
    }
    String label = rows.raw(name).isEmpty() ? "line " + rows.line() : rows.text(name);
    Policy policy = Policy.of(label, cover, holder, exactAge, amount());
    policy = rows.isMissing(term) ? policy : policy.term(rows.whole(term));
    policy = with(policy, rows.amount(count), Policy::count);
    policy = with(policy, Shares.read(rows, lapse), Policy::lapse);
    policy = with(policy, rows.amount(premium), Policy::premium);
    policy = rows.isMissing(premiumTerm) ? policy : policy.premiumTerm(rows.whole(premiumTerm));
    policy = rows.isMissing(duration) ? policy : policy.duration(rows.whole(duration));
    policy = rows.raw(population).isEmpty() ? policy : policy.population(shared(population));
    policy = rows.raw(basis).isEmpty() ? policy : policy.basis(shared(basis));
    return withLabels(withSpouse(withPayments(policy)));
  }

  private static Policy with(
      Policy policy, double value, BiFunction<Policy, Double, Policy> setter) {
    return Double.isNaN(value) ? policy : setter.apply(policy, value);
  }

  private String shared(int column) {
    return names.computeIfAbsent(rows.text(column), same -> same);
  }

  /** Returns the exact age at the valuation date, or NaN. */
  private double age(int ageColumn, int birthColumn) {
    double given = rows.number(ageColumn);
    Optional<Moment> born = Double.isNaN(given) ? dates.read(rows, birthColumn) : Optional.empty();
    if (born.isEmpty()) {
      return given;
    }
    int year =
        settings
            .year()
            .orElseThrow(
                () ->
                    new MissingSetting(
                        "a date of birth gives an age only at a valuation date.",
                        "Set portfolio.year: values are at its 1 January."));
    double exact = year - born.get().notAfter(year).start();
    if (exact < 0) {
      throw rows.badCell(
          birthColumn, "is after the valuation date", "Correct it, or portfolio.year.");
    }
    return exact;
  }

  private Policy withPayments(Policy plain) {
    Policy policy = plain;
    if (!rows.isMissing(frequency) || !rows.isMissing(timing)) {
      policy = policy.paid(frequency(), timing());
    }
    policy = with(policy, rows.amount(deferred), Policy::deferred);
    policy = with(policy, rows.amount(guarantee), Policy::guarantee);
    return with(policy, Shares.read(rows, indexation), Policy::indexation);
  }

  private int frequency() {
    if (rows.isMissing(frequency)) {
      return 1;
    }
    Integer named = FREQUENCIES.get(Labels.key(rows.raw(frequency)));
    return named == null ? rows.whole(frequency) : named;
  }

  private Timing timing() {
    return switch (rows.isMissing(timing) ? "arrears" : Labels.key(rows.raw(timing))) {
      case "advance", "inadvance", "due" -> Timing.ADVANCE;
      case "arrears", "inarrears", "arrear" -> Timing.ARREARS;
      default -> throw unknown("timing", rows.text(timing), List.of("advance", "arrears"));
    };
  }

  private Policy withSpouse(Policy policy) {
    double share = Shares.read(rows, spouseShare);
    if (!(Math.abs(share) > 0)) {
      boolean named = !rows.isMissing(spouseAge) || !rows.isMissing(spouseBirth);
      spousesWithoutShare += named && Double.isNaN(share) ? 1 : 0;
      return policy;
    }
    double exactAge = age(spouseAge, spouseBirth);
    if (Double.isNaN(exactAge)) {
      throw rows.error(
          "the spouse has a share and no age.", "Give spouse_age, or leave spouse_share empty.");
    }
    Sex other =
        switch (policy.sex()) {
          case FEMALE -> Sex.MALE;
          case MALE -> Sex.FEMALE;
          case TOTAL -> Sex.TOTAL;
        };
    return policy.spouse(
        rows.isMissing(spouseSex) ? other : sexes.read(rows, spouseSex), exactAge, share);
  }

  private Policy withLabels(Policy policy) {
    if (labelled.length == 0) {
      return policy;
    }
    return policy.labels(
        labels.computeIfAbsent(
            IntStream.of(labelled).mapToObj(rows::text).toList(),
            values ->
                IntStream.range(0, labelled.length)
                    .boxed()
                    .collect(Collectors.toUnmodifiableMap(settings.by()::get, values::get))));
  }

  private Cover cover(String written) {
    String key = Labels.key(written);
    for (Map.Entry<String, Supplier<Cover>> own : settings.products().entrySet()) {
      if (Labels.key(own.getKey()).equals(key)) {
        return own.getValue().get();
      }
    }
    return switch (key) {
      case "annuity", "lifeannuity", "pension" -> Product.ANNUITY;
      case "term", "termlife" -> Product.TERM;
      case "wholelife", "wholeoflife" -> Product.WHOLE_LIFE;
      case "endowment" -> Product.ENDOWMENT;
      default ->
          throw unknown(
              "product",
              written,
              Stream.concat(
                      Stream.of(Product.values()).map(Product::toString),
                      settings.products().keySet().stream())
                  .distinct()
                  .toList());
    };
  }

  private static BadInputException unknown(String what, String written, List<String> known) {
    return BadInputException.unknown(what, Labels.printable(written), known);
  }

  /** A misspelt optional column would otherwise change the values in silence. */
  List<String> warnings(String file) {
    List<String> warnings = new ArrayList<>(dates.warnings());
    List<String> unused =
        IntStream.range(0, rows.header().size())
            .filter(column -> !used.contains(column) && !rows.header().name(column).isEmpty())
            .mapToObj(column -> Labels.quote(rows.header().name(column)))
            .toList();
    if (!unused.isEmpty()) {
      warnings.add(
          "%s: these columns play no part: %s. For totals by one of them, name it in portfolio.by."
              .formatted(file, Labels.some(unused)));
    }
    if (spousesWithoutShare > 0) {
      warnings.add(
          "%s: %s policies have a spouse and no spouse_share, so nothing is paid to the spouse."
              .formatted(file, spousesWithoutShare));
    }
    return warnings;
  }
}

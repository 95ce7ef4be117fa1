package org.graunt.core.internal.treatment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.Observations;
import org.graunt.api.Stratum;
import org.graunt.api.spi.AwkwardCause;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;

/**
 * The data as a model is to see them. No population depends on another, so any part of a study is
 * treated as it would be in the whole.
 *
 * @param findings the table {@code treatments} and its warnings, if anything was done
 */
public record Treatment(Experience source, Experience treated, Findings findings) {
  static final String NAMED_BREAK = "coding-break";

  /**
   * Treats the chosen kinds, except those that the model handles itself.
   *
   * @param breaks the first year of each new coding that the user knows of
   */
  public static Treatment of(
      Experience source, Model model, Set<AwkwardCause> kinds, List<Integer> breaks) {
    Predicate<AwkwardCause> wanted = kind -> kinds.contains(kind) && !model.handles(kind);
    Map<Stratum, Draft> drafts = new LinkedHashMap<>();
    Map<String, List<Draft>> populations = new LinkedHashMap<>();
    for (Observations data : source.strata()) {
      Draft draft = new Draft(data);
      drafts.put(data.stratum(), draft);
      populations.computeIfAbsent(data.stratum().population(), key -> new ArrayList<>()).add(draft);
    }
    for (List<Draft> sexes : populations.values()) {
      if (wanted.test(AwkwardCause.PANDEMIC)) {
        Pandemics.treat(sexes);
      }
      for (Draft draft : sexes) {
        if (wanted.test(AwkwardCause.SUPPRESSED)) {
          SuppressedCounts.treat(draft);
        }
        CodingBreaks.treat(draft, breaks, wanted.test(AwkwardCause.RECODED));
      }
    }
    return new Treatment(
        source,
        new Experience(
            drafts.values().stream().map(Draft::observations).toList(), source.warnings()),
        Findings.join(drafts.values().stream().map(Draft::findings).toList()));
  }

  /** Fits the treated data. The fit carries the record of the treatment, and is saved with it. */
  public Fit fit(Function<Experience, Fit> fitter) {
    Fit fit = fitter.apply(treated);
    return new Fit(fit.strata(), fit.estimations(), findings.and(fit.findings()));
  }

  /**
   * Returns the data that a fit was made on. One without a record of treatment saw them as they
   * are, and any other must have had this treatment.
   */
  public Experience seenBy(Fit fit) {
    Set<String> then = summary(fit.findings());
    Set<String> now = summary(findings);
    if (then.isEmpty() && findings.rows(Treated.class).noneMatch(Treatment::isNamed)) {
      return source;
    }
    if (!then.equals(now)) {
      throw new BadInputException(
          "the fit was made with other coding breaks, or another treatment of awkward causes, than the study has.",
          "Give codingBreaks and treat the values that the fit was made with, or fit again.");
    }
    return treated;
  }

  private static boolean isNamed(Treated row) {
    return row.treatment().equals(NAMED_BREAK);
  }

  private static Set<String> summary(Findings findings) {
    return findings
        .rows(Treated.class)
        .map(row -> row.treatment() + " " + row.year())
        .collect(Collectors.toSet());
  }
}

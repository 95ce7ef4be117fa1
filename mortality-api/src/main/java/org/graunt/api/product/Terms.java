package org.graunt.api.product;

/**
 * What a policy says about its benefits, apart from their amount.
 *
 * @param years the years left to run: the term, or until the last life must have ended
 * @param forLife whether it has no term
 * @param deferred the years until benefits start
 * @param guarantee the years for which payments are certain once they have started
 * @param indexation the yearly rise of the benefits, from their second year
 * @param spouseShare the share that a spouse gets after the holder's death, or 0
 */
public record Terms(
    int years,
    boolean forLife,
    int frequency,
    Timing timing,
    double deferred,
    double guarantee,
    double indexation,
    double spouseShare) {
  /** Returns the payments of an annuity of 1 a year on these terms. */
  public Instalments instalments() {
    double span = Math.max(0, years - deferred);
    return new Instalments(deferred, frequency, timing, 1, indexation, 0, Integer.MAX_VALUE)
        .within(forLife ? Math.ceil(span) : span);
  }
}

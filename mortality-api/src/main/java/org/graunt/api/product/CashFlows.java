package org.graunt.api.product;

/**
 * Takes down what a {@link Cover} pays. Times are in years from the valuation date, and whatever
 * falls after the policy's last year is not paid.
 */
public interface CashFlows {
  /** Pays each instalment if the holder is alive on its date. */
  void whileAlive(Instalments instalments);

  /** Pays all the instalments if the holder is alive at their start. */
  void guaranteed(Instalments instalments);

  /** Pays each instalment if the holder is dead and the spouse alive on its date. */
  void toSpouse(Instalments instalments);

  /** Pays at the end of a year, which counts from 0, if the holder died in it. */
  void onDeath(int year, double amount);

  /** Pays at a time if the holder is alive then. */
  default void onSurvival(double time, double amount) {
    boolean endsYear = time >= 1 && time == Math.rint(time);
    whileAlive(
        endsYear
            ? new Instalments(time - 1, 1, Timing.ARREARS, amount, 0, 0, 1)
            : new Instalments(time, 1, Timing.ADVANCE, amount, 0, 0, 1));
  }
}

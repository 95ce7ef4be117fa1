package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.product.CashFlows;
import org.graunt.api.product.Cover;
import org.graunt.api.product.Instalments;
import org.graunt.api.product.Terms;
import org.graunt.api.product.Timing;
import org.junit.jupiter.api.Test;

/** What every product promises. */
public abstract class ProductContract {
  /** A payment, or regular ones, with the time of the first and the sum of a year's. */
  private record Payment(String condition, double start, double amount, Object detail) {}

  protected ProductContract() {}

  protected abstract Cover product();

  /** Returns the terms to try. A product that refuses some of these overrides it. */
  protected List<Terms> terms() {
    return List.of(
        new Terms(1, false, 1, Timing.ARREARS, 0, 0, 0, 0),
        new Terms(20, false, 1, Timing.ADVANCE, 0, 5, 0, 0),
        new Terms(55, true, 12, Timing.ADVANCE, 7.5, 10, 0.02, 0.5));
  }

  @Test
  void itPaysSomethingAndNothingBeforeTheValuationOrAfterTheTerm() {
    for (Terms terms : terms()) {
      List<Payment> payments = payments(terms);
      assertThat(payments).as("%s", terms).anyMatch(payment -> payment.amount != 0);
      assertThat(payments)
          .as("%s", terms)
          .allMatch(payment -> Double.isFinite(payment.amount))
          .allMatch(payment -> payment.start >= 0 && payment.start <= terms.years());
    }
  }

  @Test
  void theSameTermsGiveTheSamePaymentsOnAnyThread() {
    Cover shared = product();
    for (Terms terms : terms()) {
      List<Payment> alone = payments(terms);
      assertThat(
              IntStream.range(0, 64).parallel().mapToObj(run -> payments(shared, terms)).toList())
          .containsOnly(alone);
    }
  }

  private List<Payment> payments(Terms terms) {
    return payments(product(), terms);
  }

  private static List<Payment> payments(Cover product, Terms terms) {
    Recorder recorder = new Recorder();
    product.describe(terms, recorder);
    return recorder.payments;
  }

  private static final class Recorder implements CashFlows {
    final List<Payment> payments = new ArrayList<>();

    @Override
    public void whileAlive(Instalments instalments) {
      add("alive", instalments);
    }

    @Override
    public void guaranteed(Instalments instalments) {
      add("guaranteed", instalments);
    }

    @Override
    public void toSpouse(Instalments instalments) {
      add("spouse", instalments);
    }

    @Override
    public void onDeath(int year, double amount) {
      payments.add(new Payment("death", year < 0 ? year : year + 1, amount, year));
    }

    private void add(String condition, Instalments instalments) {
      if (instalments.end() > instalments.first()) {
        payments.add(
            new Payment(condition, instalments.start(), instalments.yearly(), instalments));
      }
    }
  }
}

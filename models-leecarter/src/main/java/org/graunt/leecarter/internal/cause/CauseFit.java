package org.graunt.leecarter.internal.cause;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.StratumFit;
import org.graunt.api.table.Findings;
import org.graunt.core.model.LogLinear;

/**
 * The fit of one cause: its log rates are level + Σ loadings·index.
 *
 * @param history the fitted rates of the observed years
 * @param estimations empty where the cause is part of a joint estimation
 */
public record CauseFit(
    Cause cause,
    double[] level,
    List<Term> terms,
    History history,
    Treatment treatment,
    List<Fit.Estimation> estimations,
    Findings findings) {

  /** An index with its loading at each age. */
  public record Term(Index index, double[] loadings) {
    /** Returns Σ loading·index at an age in a calendar year. */
    public static double sum(List<Term> terms, int age, int year) {
      double sum = 0;
      for (int i = 0; i < terms.size(); i++) {
        sum += terms.get(i).loadings[age] * terms.get(i).index.value(year);
      }
      return sum;
    }
  }

  /** Gives the fitted rate of an age in the year at position {@code t}. */
  @FunctionalInterface
  public interface History {
    double rate(int age, int t);
  }

  /** What was done about sparse data, which the user is told. */
  public enum Treatment {
    PLAIN,
    SHRUNK,
    HELD;

    /** Returns what fitting to shrunk counts does to a cause. */
    public static Treatment ofShrinking(Cause cause) {
      return IntStream.range(0, cause.ages()).anyMatch(cause.counts()::isSparse) ? SHRUNK : PLAIN;
    }
  }

  /** Makes the fit of a cause whose history follows from its terms too. */
  public static CauseFit logLinear(
      Cause cause, double[] level, List<Term> terms, Treatment treatment) {
    int first = cause.data().years().first();
    History history = (age, t) -> Math.exp(level[age] + Term.sum(terms, age, first + t));
    return new CauseFit(cause, level, terms, history, treatment, List.of(), Findings.NONE);
  }

  /** Holds a cause without a trend at its latest rates. Its history is what was observed. */
  public static CauseFit held(Cause cause) {
    double[][] deaths = cause.observed().deaths();
    double[][] exposures = cause.observed().exposures();
    double[] latest = new double[cause.ages()];
    int parameters = 0;
    for (int age = 0; age < cause.ages(); age++) {
      for (int t = 0; t < cause.years(); t++) {
        latest[age] = exposures[age][t] > 0 ? deaths[age][t] / exposures[age][t] : latest[age];
        parameters += deaths[age][t] > 0 ? 1 : 0;
      }
    }
    double[] rates = cause.borrowed(latest);
    History history =
        (age, t) -> {
          if (exposures[age][t] > 0) {
            return deaths[age][t] / exposures[age][t];
          }
          return cause.data().excludedYears().contains(cause.data().years().first() + t)
              ? Double.NaN
              : rates[age];
        };
    return new CauseFit(
        cause,
        DoubleStream.of(rates).map(Math::log).toArray(),
        List.of(),
        history,
        parameters > 0 ? Treatment.HELD : Treatment.PLAIN,
        List.of(new Fit.Estimation(cause.scope(), parameters, true)),
        Findings.NONE);
  }

  public CauseFit estimated(double parameters, boolean converged) {
    Fit.Estimation estimation = new Fit.Estimation(cause.scope(), parameters, converged);
    return new CauseFit(cause, level, terms, history, treatment, List.of(estimation), findings);
  }

  /** Leaves the count of parameters to an estimation that spans more than this cause. */
  public CauseFit partOfJointEstimation() {
    return new CauseFit(cause, level, terms, history, treatment, List.of(), findings);
  }

  public double parameters() {
    return estimations.stream().mapToDouble(Fit.Estimation::parameters).sum();
  }

  public boolean converged() {
    return estimations.stream().allMatch(Fit.Estimation::converged);
  }

  public CauseFit withHistory(History other) {
    return new CauseFit(cause, level, terms, other, treatment, estimations, findings);
  }

  public CauseFit with(Findings more) {
    return new CauseFit(cause, level, terms, history, treatment, estimations, findings.and(more));
  }

  /** Joins the fits of all the causes of a stratum, given in order. */
  public static Fit join(List<CauseFit> causes) {
    return join(causes, UnaryOperator.identity());
  }

  /** The same, with a stage around the log-linear decoder. */
  public static Fit join(List<CauseFit> causes, UnaryOperator<Decoder> stage) {
    Observations data = causes.get(0).cause.data();
    LogLinear decoder = LogLinear.on(data.axes());
    List<Fit.Estimation> estimations = new ArrayList<>();
    List<Findings> findings = new ArrayList<>();
    List<String> limited = new ArrayList<>();
    for (CauseFit fit : causes) {
      ProjectedTerms projected = ProjectedTerms.of(fit);
      if (projected.limited()) {
        limited.add(fit.cause.name());
      }
      decoder.level(fit.cause.position(), projected.level());
      for (Term term : projected.terms()) {
        decoder.term(fit.cause.position(), term.index, term.loadings);
      }
      estimations.addAll(fit.estimations);
      findings.add(fit.findings);
    }
    List<Rates> fitted = new ArrayList<>();
    for (int t = 0; t < data.years().size(); t++) {
      fitted.add(fittedRates(causes, data, t));
    }
    return new Fit(
        List.of(new StratumFit(data.stratum(), stage.apply(decoder.decoder()), fitted)),
        estimations,
        Findings.join(findings).warn(SparseDataWarnings.of(causes, limited)));
  }

  /** A cause that is missing in a year which others have still needs rates, to jump off from. */
  private static Rates fittedRates(List<CauseFit> causes, Observations data, int t) {
    boolean usable = false;
    for (CauseFit fit : causes) {
      usable |= fit.cause.observed().hasYear(t);
    }
    boolean[] unrecorded = new boolean[causes.size()];
    int[] source = new int[causes.size()];
    for (int i = 0; i < source.length; i++) {
      unrecorded[i] = causes.get(i).cause.isUnrecorded(t);
      source[i] = usable ? causes.get(i).cause.nearestKnownYear(t) : t;
    }
    return Rates.of(
        data.years().first() + t,
        data.axes(),
        (cause, age) -> unrecorded[cause] ? 0 : causes.get(cause).history.rate(age, source[cause]));
  }
}

package org.graunt.core.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.api.Axes;
import org.graunt.api.BadInputException;
import org.graunt.api.Observations;
import org.graunt.api.Rates;
import org.graunt.api.Span;
import org.graunt.api.Stratum;
import org.graunt.api.spi.Closure;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Forecaster;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Scenario;
import org.graunt.api.spi.Stepper;
import org.graunt.api.table.Findings;
import org.jspecify.annotations.Nullable;

/**
 * One stratum under one scenario: its central path, and the stages that any block of its paths goes
 * through. These are the decoder with the net steps, the jump-off, the closure and the crude steps.
 */
final class Track {
  private static final String RUNAWAY_REMEDY =
      "Shorten the horizon, merge sparse causes with data.causes, or choose another model.";

  private final JointUnit.Member member;
  private final ScenarioSteps steps;
  private final Span years;
  private final Scenario.Frame netFrame;
  private final Scenario.Frame crudeFrame;
  private final Decoded decoded;
  private final List<Rates> central;

  /** The crude steps as they act on any path. A scenario's first ones are the baseline's own. */
  private final List<Scenario> crudeSteps = new ArrayList<>();

  /**
   * The central path before the crude steps. Scenarios without net steps of their own share the
   * baseline's.
   */
  private record Decoded(
      FittedYears past, List<Rates> net, List<Rates> unclosed, Optional<ClosedYears> closed) {}

  /** Works out the central path. The baseline is absent only while it is being made itself. */
  Track(
      JointUnit.Member member,
      ScenarioSteps steps,
      IndexDynamics dynamics,
      Settings settings,
      @Nullable Track baseline) {
    this.member = member;
    this.steps = steps;
    Observations data = member.data();
    this.years = settings.projectedYears(data);
    Anchor anchor = Anchor.of(data, member.fit(), settings.observedJumpOff());
    this.netFrame =
        new Scenario.Frame(data.stratum(), years, data.rates(data.years().last()), anchor.rates());
    Rates start =
        settings
            .closure()
            .filter(closure -> !steps.crude().isEmpty())
            .map(closure -> closure.close(anchor.rates(), data).rates())
            .orElse(anchor.rates());
    this.crudeFrame = new Scenario.Frame(data.stratum(), years, member.history().last(), start);
    this.decoded =
        baseline != null && steps.net().equals(baseline.steps.net())
            ? baseline.decoded
            : decodeCentral(dynamics, anchor, settings);
    List<Scenario> assumed = baseline == null ? List.of() : baseline.crudeSteps;
    List<Rates> rates = decoded.closed.map(ClosedYears::rates).orElse(decoded.unclosed);
    for (Scenario step : steps.crude()) {
      int position = crudeSteps.size();
      crudeSteps.add(position < assumed.size() ? assumed.get(position) : settled(step, rates));
      rates = stepped(crudeSteps.get(position), rates);
    }
    this.central =
        rates.stream().map(year -> mortal(checked(RateBlock.of(year), year.year()))).toList();
  }

  private Scenario settled(Scenario step, List<Rates> before) {
    return step.followsCentralPath()
        ? CentralFactors.of(steps.start(List.of(step), crudeFrame, 1), before)
        : step;
  }

  private List<Rates> stepped(Scenario step, List<Rates> before) {
    Stepper stepper = steps.start(List.of(step), crudeFrame, 1);
    List<Rates> after = new ArrayList<>();
    for (Rates rates : before) {
      RateBlock block = RateBlock.of(rates);
      stepper.apply(rates.year(), block);
      after.add(checked(block, rates.year()));
    }
    return after;
  }

  private Decoded decodeCentral(IndexDynamics dynamics, Anchor anchor, Settings settings) {
    List<Rates> net = new ArrayList<>();
    Stepper recorded =
        steps
            .start(steps.net(), netFrame, 1)
            .andThen((year, rates) -> net.add(rates.path(0, year)));
    Decoder decoder = member.fit().decoder();
    Decoder.Decoding decoding = decoder.start(1, recorded);
    double[][] values = new double[dynamics.size()][1];
    double[][] rows = dynamics.rowsOf(decoder, values);
    Runnable advance = dynamics.start(values, 1, Forecaster.Shocks.ZERO);
    RateBlock block = RateBlock.allocate(member.data().axes(), 1);
    List<Rates> rates = new ArrayList<>();
    for (int year = years.first(); year <= years.last(); year++) {
      advance.run();
      decoding.decode(year, rows, block);
      anchor.shift().apply(year, block);
      rates.add(mortal(checked(block, year)));
    }
    FittedYears past = new FittedYears(member.data(), member.fit(), anchor.shift(), rates.get(0));
    return new Decoded(
        past, net, rates, settings.closure().map(closure -> past.close(closure, rates)));
  }

  private Rates checked(RateBlock block, int year) {
    Axes axes = block.axes();
    return Rates.of(
        year,
        axes,
        (cause, age) -> {
          double rate = block.row(cause, age)[0];
          if (!(rate >= 0 && Double.isFinite(rate))) {
            throw refusal(
                "the rate of %s at age %s in %s is %s."
                    .formatted(axes.causes().get(cause), axes.ages().get(age), year, rate),
                RUNAWAY_REMEDY);
          }
          return rate;
        });
  }

  private Rates mortal(Rates rates) {
    if (rates.total(rates.axes().ageCount() - 1) == 0) {
      throw refusal(
          "nobody dies at the last age in " + rates.year() + ", so life would never end.",
          "Leave some mortality at the oldest ages: spare one cause, or limit the step's ages.");
    }
    return rates;
  }

  BadInputException runaway(int year) {
    return refusal("simulated rates leave the range of numbers in " + year + ".", RUNAWAY_REMEDY);
  }

  private BadInputException refusal(String problem, String remedy) {
    return new BadInputException(problem, remedy).at(stratum() + ", scenario " + steps.name());
  }

  JointUnit.Member member() {
    return member;
  }

  Stratum stratum() {
    return member.data().stratum();
  }

  String scenario() {
    return steps.name();
  }

  boolean isBaseline() {
    return steps.name().equals(Scenario.BASELINE);
  }

  Span years() {
    return years;
  }

  Axes axes() {
    return member.history().axes();
  }

  List<Rates> central() {
    return central;
  }

  /** Returns the central rates on the model's own ages, before the closure and the crude steps. */
  List<Rates> unclosed() {
    return decoded.unclosed;
  }

  Optional<ClosedYears> closed() {
    return decoded.closed;
  }

  /** Returns the fitted rates of every observed year, on the axes of the results. */
  List<Rates> fitted(Optional<Closure> closure) {
    List<Rates> past = decoded.past.unclosed();
    return closure.map(method -> decoded.past.close(method, past).rates()).orElse(past);
  }

  boolean isUntouchedByCause() {
    return steps.net().isEmpty() && steps.crude().isEmpty();
  }

  List<Rates> centralNet() {
    return decoded.net;
  }

  /**
   * Returns what the closure has to tell. A scenario adds its warnings, but no second set of
   * tables.
   */
  Findings findings() {
    Findings findings =
        decoded.closed.map(closed -> closed.findings(stratum())).orElse(Findings.NONE);
    return isBaseline() ? findings : Findings.NONE.warn(findings.warnings());
  }

  /** Returns how many of the youngest ages have rates by cause that are monotone in one index. */
  int monotoneAges(int year) {
    if (!steps.net().isEmpty()
        || !crudeSteps.stream().allMatch(Scenario::isMonotone)
        || !member.fit().decoder().isMonotone()) {
      return 0;
    }
    int from = closure(year).map(Closure.Closed::from).orElse(Span.OPEN);
    return (int) axes().ages().stream().filter(age -> age.first() < from).count();
  }

  private Optional<Closure.Closed> closure(int year) {
    return decoded.closed.map(closed -> closed.years().get(year - years.first()));
  }

  /** Starts a block of paths that reads the given rows of indices. */
  Stages start(Decoder decoder, Stepper shift, double[][] indices, int paths) {
    Decoder.Decoding decoding = decoder.start(paths, steps.start(steps.net(), netFrame, paths));
    Stepper crude = steps.start(crudeSteps, crudeFrame, paths);
    Stages stages =
        (year, space) -> {
          decoding.decode(year, indices, space.decoded());
          shift.apply(year, space.decoded());
          RateBlock rates = closure(year).map(space::close).orElse(space.decoded());
          crude.apply(year, rates);
          return rates;
        };
    boolean isUntouched =
        decoded.closed.isEmpty() && steps.crude().isEmpty() && shift == Stepper.NONE;
    return isUntouched && decoder instanceof LogLinearDecoder linear
        ? new Summed(stages, linear, indices)
        : stages;
  }

  /**
   * Stages that change nothing after a log-linear decoder, which can then sum its causes without
   * storing them.
   */
  private record Summed(Stages stages, LogLinearDecoder decoder, double[][] indices)
      implements Stages {
    @Override
    public RateBlock rates(int year, Workspace space) {
      return stages.rates(year, space);
    }

    @Override
    public double[][] totals(int year, Workspace space) {
      decoder.sum(indices, space.totals());
      return space.totals();
    }
  }

  /** The state of one block on this track. */
  interface Stages {
    /** Returns the next year's rates, which live in the workspace until it is used again. */
    RateBlock rates(int year, Workspace space);

    /**
     * Does the same in place of {@link #rates}, for a caller that needs only the sum of causes by
     * age and path.
     */
    default double[][] totals(int year, Workspace space) {
      return space.sum(rates(year, space));
    }
  }
}

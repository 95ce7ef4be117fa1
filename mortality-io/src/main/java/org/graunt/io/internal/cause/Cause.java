package org.graunt.io.internal.cause;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.io.internal.text.Labels;

/**
 * One of a source's categories of death.
 *
 * @param aliases what else a grouping may call it, such as the source's code for it
 * @param codes the ICD-10 codes within which it lies; empty if they are unknown
 * @param rest whether it is what the other causes of its list leave of those codes
 */
public record Cause(String name, List<String> aliases, IcdCodes codes, boolean rest) {
  /** The name of the deaths that are in no other cause or group. */
  public static final String OTHER = "other";

  /** What the 113-cause list of the US National Center for Health Statistics names nowhere else. */
  private static final IcdCodes NCHS_RESIDUAL =
      IcdCodes.of(
          "D65-E07 E15-E34 E65-F99 G04-G14 G23-G25 G31-H93 K00-K22 K29-K31 K50-K66 K71-K72"
              + " K75-K76 K83-M99 N13-N15 N20-N23 N28-N39 N41-N64 N80-N98");

  private static final Pattern BRACKETED =
      Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]](?: excluding S00-T98)?");
  private static final Pattern CODES_FIRST =
      Pattern.compile("((?:[A-Z]\\d\\d[\\d.]*[-,]? ?)+) (\\p{L}{2}.*)");
  private static final Pattern NUMBERED = Pattern.compile("([a-z_]+)_\\d+");

  /**
   * Works out a cause from its label: a well-known name ({@code neoplasms}, {@code
   * other_circulatory}), a numbered part of one ({@code heart_51}), codes ({@code I20-I25}), or a
   * name with codes before it or in brackets after it.
   */
  public static Cause labelled(String label) {
    Optional<Cause> coded = withCodes(label).or(() -> IntermediateList.named(label));
    if (coded.isPresent()) {
      return coded.get();
    }
    Matcher numbered = NUMBERED.matcher(label);
    if (numbered.matches() && CauseNames.codes(label).isEmpty()) {
      Cause whole = labelled(numbered.group(1));
      return new Cause(
          label, whole.codes.isEmpty() ? List.of() : List.of(whole.name), whole.codes, whole.rest);
    }
    String key = Labels.key(label);
    if (key.equals(OTHER) || key.equals("others") || key.equals("othercauses")) {
      return new Cause(label, List.of(), IcdCodes.UNDERLYING, true);
    }
    if (key.endsWith("allotherdiseasesresidual")) {
      return new Cause(label, List.of(), NCHS_RESIDUAL, true);
    }
    Optional<IcdCodes> parent =
        key.startsWith(OTHER) ? CauseNames.codes(key.substring(OTHER.length())) : Optional.empty();
    return new Cause(
        label,
        List.of(),
        parent
            .or(() -> CauseNames.codes(label))
            .or(() -> IcdCodes.parse(label))
            .orElse(IcdCodes.NONE),
        parent.isPresent());
  }

  private static Optional<Cause> withCodes(String label) {
    Matcher after = BRACKETED.matcher(label);
    if (after.matches()) {
      boolean remainder = after.group(2).startsWith("remainder of ");
      Optional<IcdCodes> codes = IcdCodes.parse(after.group(2).replace("remainder of ", ""));
      if (codes.isPresent()) {
        return Optional.of(new Cause(label, List.of(after.group(1)), codes.get(), remainder));
      }
    }
    Matcher before = CODES_FIRST.matcher(label);
    return before.matches()
        ? IcdCodes.parse(before.group(1))
            .map(codes -> new Cause(label, List.of(before.group(2)), codes, false))
        : Optional.empty();
  }

  /**
   * Returns whether its label spells its codes out, so that they are not merely those of a name.
   */
  public boolean statesCodes() {
    return withCodes(name).isPresent() || IcdCodes.parse(name).isPresent();
  }

  /** Returns what is left of it without some causes that lie inside it. */
  public Cause without(List<Cause> inside) {
    IcdCodes left =
        inside.stream()
            .filter(cause -> !cause.rest)
            .map(Cause::codes)
            .reduce(codes, IcdCodes::minus);
    boolean known = !left.isEmpty() && inside.stream().noneMatch(cause -> cause.codes.isEmpty());
    String title = withCodes(name).map(cause -> cause.aliases.get(0)).orElse(name);
    return new Cause(
            title + ", the rest" + (codes.isEmpty() ? "" : " (" + (known ? left : codes) + ")"),
            aliases,
            known ? left : codes,
            false)
        .alias(name);
  }

  /**
   * Returns it as a part of a wider cause, to whose names it answers and within whose codes it
   * lies.
   */
  public Cause within(Cause wider) {
    return new Cause(
        name,
        Stream.of(aliases, List.of(wider.name), wider.aliases)
            .flatMap(List::stream)
            .distinct()
            .toList(),
        codes.isEmpty() ? wider.codes : codes,
        rest);
  }

  /** Returns a remainder with just the codes that the causes beside it leave. */
  public Cause beside(List<Cause> siblings) {
    return rest ? new Cause(name, aliases, without(siblings).codes, false) : this;
  }

  /** Returns the same cause with one more name. */
  public Cause alias(String alias) {
    return new Cause(name, Stream.concat(aliases.stream(), Stream.of(alias)).toList(), codes, rest);
  }

  /** Returns whether it goes by a name, in any letter case. */
  boolean isCalled(String wanted) {
    String folded = Labels.fold(wanted);
    return Labels.fold(name).equals(folded)
        || aliases.stream().map(Labels::fold).anyMatch(folded::equals);
  }

  /** Returns whether it is all that its list names nowhere else. */
  boolean isResidual() {
    return rest && (codes.equals(IcdCodes.UNDERLYING) || codes.equals(NCHS_RESIDUAL));
  }
}

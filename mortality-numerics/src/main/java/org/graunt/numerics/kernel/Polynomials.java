package org.graunt.numerics.kernel;

/**
 * The constants of exp and log. The JDK's own vector functions change their last bits when the JIT
 * compiles them, so both twins evaluate these polynomials instead, with the same operations in the
 * same order.
 *
 * <p>exp(x) = 2^n·P(r) with n = round(x/log 2) and r = x − n·log 2, where P is the Taylor
 * polynomial of degree 11. Its remainder on |r| ≤ 0.347 is below 1e-14.
 *
 * <p>log(x) = n·log 2 + 2·atanh(s) with x = 2^n·f, f from √½ to √2, and s = (f − 1)/(f + 1). The
 * series stops at s^19, which leaves less than 3e-17.
 */
final class Polynomials {
  static final double LOG2_E = 1.4426950408889634;
  static final double LOG_2 = 0.6931471805599453;

  /** What {@link #LOG_2} lacks of the true value. */
  static final double LOG_2_REST = 2.3190468138462996e-17;

  /**
   * Adding this rounds to a whole number and leaves it, biased as an exponent, in the lowest bits.
   */
  static final double ROUNDER = 0x1.8p52 + 1023;

  static final double EXP_MIN = -708;
  static final double EXP_MAX = 709;
  static final int MANTISSA_BITS = 52;

  static final double E2 = 1.0 / 2;
  static final double E3 = E2 / 3;
  static final double E4 = E3 / 4;
  static final double E5 = E4 / 5;
  static final double E6 = E5 / 6;
  static final double E7 = E6 / 7;
  static final double E8 = E7 / 8;
  static final double E9 = E8 / 9;
  static final double E10 = E9 / 10;
  static final double E11 = E10 / 11;

  /** 2^r on |r| ≤ ½ is 1 + Q1·r + … + Q6·r⁶ within 2e-9: the minimax fit of the relative error. */
  static final double Q1 = 0.6931472028550838;

  static final double Q2 = 0.24022647913626613;
  static final double Q3 = 0.05550332471099227;
  static final double Q4 = 0.009618437357801515;
  static final double Q5 = 0.0013398874422600945;
  static final double Q6 = 0.00015353361895595156;

  /** The bits of 1 less the bits of √½: adding them carries into the exponent from f = √2 on. */
  static final long SQRT_SHIFT = 0x3ff0000000000000L - 0x3fe6a09e667f3bcdL;

  static final long EXPONENT_OF_ONE = 0x3ff0000000000000L;
  static final long EXPONENT_MASK = 0xfff0000000000000L;
  static final long BITS_OF_2_TO_52 = 0x4330000000000000L;
  static final double EXPONENT_BIAS = 0x1p52 + 1023;

  /** Below this n·m, 1 − exp(−n·m) loses more digits than the series n(1 − n·m/2) does. */
  static final double SMALL_HAZARD = 1e-5;

  private Polynomials() {}
}

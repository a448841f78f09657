package org.implang.value;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Conversions between the forms of a number. */
final class Numbers {
  private Numbers() {}

  /** The nearest real to a number. */
  static double toReal(Value number) {
    if (number instanceof RealValue real) {
      return real.value();
    }
    return number instanceof IntValue word ? (double) word.value() : toBig(number).doubleValue();
  }

  static BigInteger toBig(Value integer) {
    return integer instanceof IntValue word
        ? BigInteger.valueOf(word.value())
        : ((BigIntValue) integer).value();
  }

  /** An int as a word; one that is too large becomes the largest or the smallest word. */
  static long saturated(Value integer) {
    if (integer instanceof IntValue word) {
      return word.value();
    }
    return ((BigIntValue) integer).signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  static boolean isWhole(double real) {
    return Double.isFinite(real) && real == Math.rint(real);
  }

  static Value wholeToInt(double whole) {
    if (Math.abs(whole) < 0x1p63) {
      return new IntValue((long) whole);
    }
    return BigIntValue.of(new BigDecimal(whole).toBigInteger());
  }
}

package org.implang.value;

import java.math.BigInteger;

/** An int that has outgrown a machine word. Make one with {@link #of}. */
public record BigIntValue(BigInteger value) implements Value {
  /** The size of the largest int. */
  public static final int MAX_BITS = 4_194_304;

  /** The int in its one right form: an {@link IntValue} wherever it fits. */
  public static Value of(BigInteger value) {
    int bits = value.bitLength();
    if (bits < Long.SIZE) {
      return new IntValue(value.longValue());
    }
    if (bits >= MAX_BITS && value.abs().bitLength() > MAX_BITS) {
      throw tooLarge();
    }
    return new BigIntValue(value);
  }

  static Fault tooLarge() {
    return Fault.limit("this int would be larger than the limit of 4,194,304 bits");
  }

  @Override
  public Kind kind() {
    return Kind.INT;
  }
}

package org.implang.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An int that has outgrown a machine word.
 *
 * <p>Doubling one is only noted until its digits are needed. Otherwise a loop that doubles without
 * end would take minutes to reach the limit.
 */
public final class BigIntValue implements Value {
  /** The size of the largest int. */
  public static final int MAX_BITS = 4_194_304;

  private final BigInteger base;
  private final int doublings;
  private @Nullable BigInteger value;

  private BigIntValue(BigInteger base, int doublings) {
    if (base.bitLength() + doublings >= MAX_BITS && base.abs().bitLength() + doublings > MAX_BITS) {
      throw tooLarge();
    }
    this.base = base;
    this.doublings = doublings;
  }

  /** The int in its one right form: an {@link IntValue} wherever it fits. */
  public static Value of(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? new IntValue(value.longValue())
        : new BigIntValue(value, 0);
  }

  public BigInteger value() {
    BigInteger known = value;
    if (known == null) {
      known = base.shiftLeft(doublings);
      value = known;
    }
    return known;
  }

  int signum() {
    return base.signum();
  }

  BigIntValue doubled(int times) {
    return new BigIntValue(base, doublings + times);
  }

  static Fault tooLarge() {
    return Fault.limit("this int would be larger than the limit of 4,194,304 bits");
  }

  @Override
  public Kind kind() {
    return Kind.INT;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof BigIntValue that && value().equals(that.value()));
  }

  @Override
  public int hashCode() {
    return value().hashCode();
  }

  @Override
  public String toString() {
    return ValuePrinter.brief(this);
  }
}

package org.implang.value;

import org.jspecify.annotations.Nullable;

/**
 * A number in a {@code long}, so that the interpreter need not make a box for each.
 *
 * <p>A real is its own bits, flipped so that the lowest 2^50 longs are NaNs that never arise. The
 * upper half of those are the ints of 49 bits, in order. Any other value is {@link #BOXED}.
 */
public final class Packed {
  /** Stands for a value that is kept elsewhere, and for the lack of a result. */
  public static final long BOXED = 0;

  private static final long FLIPPED = 0x7FFEL << 48;
  private static final long ZERO = 3L << 48;

  private Packed() {}

  public static long of(@Nullable Value value) {
    if (value instanceof IntValue word) {
      return ofInt(word.value());
    }
    return value instanceof RealValue real ? ofReal(real.value()) : BOXED;
  }

  static long ofInt(long value) {
    return isInt(value + ZERO) ? value + ZERO : BOXED;
  }

  static long ofReal(double value) {
    return Double.doubleToLongBits(value) ^ FLIPPED;
  }

  /** For what was calculated from packed numbers, and so is none but the usual NaNs. */
  static long ofResult(double value) {
    return Double.doubleToRawLongBits(value) ^ FLIPPED;
  }

  public static boolean isInt(long packed) {
    return packed >>> 49 == 1;
  }

  static boolean isReal(long packed) {
    return packed >>> 50 != 0;
  }

  static long toInt(long packed) {
    return packed - ZERO;
  }

  static double toReal(long packed) {
    return Double.longBitsToDouble(packed ^ FLIPPED);
  }

  /** A packed int or real, as a real. */
  static double asReal(long packed) {
    return isReal(packed) ? toReal(packed) : (double) toInt(packed);
  }

  /** The value of a packed int or real. */
  public static Value toValue(long packed) {
    return isReal(packed) ? new RealValue(toReal(packed)) : new IntValue(toInt(packed));
  }

  /** Whether it is a number that a variable of this type takes as it is. */
  public static boolean suits(long packed, Type type) {
    Kind kind = type.kind();
    return kind == null
        ? packed != BOXED
        : kind == Kind.INT ? isInt(packed) : kind == Kind.REAL && isReal(packed);
  }
}

package org.implang.value;

import static org.implang.value.Packed.BOXED;

import org.jspecify.annotations.Nullable;

/**
 * The interpreter's fast paths on {@link Packed} numbers. Each gives way to the definition of its
 * operation, by answering {@link Packed#BOXED}, null or false, for anything but the plain case.
 */
public final class PackedOperations {
  private PackedOperations() {}

  public static long calculate(BinaryOp op, long left, long right, Semantics semantics) {
    if (Packed.isInt(left) && Packed.isInt(right)) {
      return onInts(op, Packed.toInt(left), Packed.toInt(right), semantics);
    }
    if (Packed.isReal(left) && Packed.isReal(right)) {
      return onReals(op, Packed.toReal(left), Packed.toReal(right));
    }
    return left == BOXED || right == BOXED
        ? BOXED
        : onReals(op, Packed.asReal(left), Packed.asReal(right));
  }

  private static long onInts(BinaryOp op, long a, long b, Semantics semantics) {
    if (op == BinaryOp.ADD) {
      return Packed.ofInt(a + b);
    }
    if (op == BinaryOp.SUBTRACT) {
      return Packed.ofInt(a - b);
    }
    if (op == BinaryOp.MULTIPLY) {
      return Math.multiplyHigh(a, b) == (a * b) >> 63 ? Packed.ofInt(a * b) : BOXED;
    }
    if (b == 0) {
      return BOXED;
    }
    if (op == BinaryOp.DIVIDE && !semantics.floorsDivision()) {
      return Packed.ofResult((double) a / (double) b);
    }
    if ((a | b) >>> 31 == 0) {
      return Packed.ofInt(op == BinaryOp.MODULO ? (int) a % (int) b : (int) a / (int) b);
    }
    return Packed.ofInt(op == BinaryOp.MODULO ? Math.floorMod(a, b) : Math.floorDiv(a, b));
  }

  private static long onReals(BinaryOp op, double a, double b) {
    if (op == BinaryOp.MULTIPLY) {
      return Packed.ofResult(a * b);
    }
    if (op == BinaryOp.ADD) {
      return Packed.ofResult(a + b);
    }
    if (op == BinaryOp.SUBTRACT) {
      return Packed.ofResult(a - b);
    }
    return b == 0 ? BOXED : Packed.ofResult(Arithmetic.onReals(op, a, b));
  }

  /** A comparison of two numbers, of which neither is boxed. */
  public static boolean holds(BinaryOp op, long left, long right) {
    return (Packed.isInt(left) && Packed.isInt(right))
        ? Comparison.onWords(op, left, right)
        : Comparison.onReals(op, Packed.asReal(left), Packed.asReal(right));
  }

  /** {@code min} or {@code max}. */
  public static long extreme(Builtin builtin, long left, long right) {
    if (!Packed.isInt(left) || !Packed.isInt(right)) {
      return BOXED;
    }
    return builtin == Builtin.MAX ? Math.max(left, right) : Math.min(left, right);
  }

  public static long length(Value sequence) {
    return sequence instanceof ArrayValue array ? Packed.ofInt(array.length) : BOXED;
  }

  /** An index as a JVM int; a negative one if it is no place in any array. */
  public static int position(long index) {
    if (Packed.toInt(index) >>> 31 == 0) {
      return (int) Packed.toInt(index);
    }
    return (Packed.isReal(index) && Packed.toReal(index) >= 0) ? (int) Packed.toReal(index) : -1;
  }

  /** An element of an array of ints, or of one of reals. */
  public static long numberAt(Value sequence, int position) {
    if (sequence instanceof ArrayValue array && position >= 0 && position < array.length) {
      if (array.layout == Layout.INTS) {
        return Packed.ofInt(array.words[position]);
      }
      if (array.layout == Layout.REALS) {
        return Packed.ofReal(array.reals[position]);
      }
    }
    return BOXED;
  }

  public static @Nullable Value elementAt(Value sequence, int position) {
    if (sequence instanceof ArrayValue array) {
      return (position >= 0 && position < array.length) ? array.get(position) : null;
    }
    return (sequence instanceof StringValue string && position >= 0 && position < string.length())
        ? StringValue.ofCodePoint(string.codePointAt(position))
        : null;
  }

  /** Stores a number that is not boxed, as the {@code try} methods of {@link Unboxed} do. */
  public static boolean trySet(@Nullable ArrayValue array, int position, long number) {
    return Packed.isInt(number)
        ? Unboxed.trySetInt(array, position, Packed.toInt(number))
        : Unboxed.trySetReal(array, position, Packed.toReal(number));
  }
}

package org.implang.value;

/**
 * The meanings on which dialects disagree.
 *
 * @param floorsDivision {@code /} between two ints is {@code div}
 * @param realNumbers the zeros that fill an array are reals, and a whole real serves as an int
 * @param lenientShapes unequal lengths are cut to the shorter, a store past the end appends, and an
 *     inner product is an array of one element
 * @param truthIsInt comparisons and logic give 1 or 0, and a condition holds unless it is 0
 * @param unsetIsZero a variable reads as 0 until it is assigned
 */
public record Semantics(
    boolean floorsDivision,
    boolean realNumbers,
    boolean lenientShapes,
    boolean truthIsInt,
    boolean unsetIsZero) {

  /** The value of a comparison that came out this way. */
  public Value truth(boolean holds) {
    if (truthIsInt) {
      return holds ? IntValue.ONE : IntValue.ZERO;
    }
    return BoolValue.of(holds);
  }

  /** Whether a value can be a condition. */
  public boolean isTruth(Value value) {
    return truthIsInt ? value.kind().isNumber() : value instanceof BoolValue;
  }

  /** How a condition with this value comes out. */
  public boolean holds(Value condition) {
    if (condition instanceof BoolValue bool) {
      return bool.value();
    }
    if (!isTruth(condition)) {
      throw Fault.mismatch("a condition must be " + truthKind().noun(), condition)
          .withHelp(
              condition.kind().isNumber() ? "compare it with something, as in 'x != 0'" : null);
    }
    return Numbers.toReal(condition) != 0;
  }

  public Kind truthKind() {
    return truthIsInt ? Kind.INT : Kind.BOOL;
  }

  /** What fills a new array. */
  Value zero() {
    return realNumbers ? RealValue.ZERO : IntValue.ZERO;
  }

  /** The value as an int, where one is required; {@code need} starts the message if it is none. */
  Value requireInt(Value value, String need) {
    if (value.kind() == Kind.INT) {
      return value;
    }
    if (realNumbers && value instanceof RealValue real && Numbers.isWhole(real.value())) {
      return Numbers.wholeToInt(real.value());
    }
    throw Fault.mismatch(need, value)
        .withHelp(
            value instanceof RealValue ? "round it with int(...), floor(...) or ceil(...)" : null);
  }
}

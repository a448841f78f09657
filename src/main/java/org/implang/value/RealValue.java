package org.implang.value;

/** An IEEE double. */
public record RealValue(double value) implements Value {
  public static final RealValue ZERO = new RealValue(0);

  @Override
  public Kind kind() {
    return Kind.REAL;
  }
}

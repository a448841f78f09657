package org.implang.value;

/** An int that fits a machine word. */
public record IntValue(long value) implements Value {
  public static final IntValue ZERO = new IntValue(0);
  public static final IntValue ONE = new IntValue(1);

  @Override
  public Kind kind() {
    return Kind.INT;
  }
}

package org.implang.value;

import org.jspecify.annotations.Nullable;

/** An int that fits a machine word. */
public record IntValue(long value) implements Value {
  public static final IntValue ZERO = new IntValue(0);
  public static final IntValue ONE = new IntValue(1);

  /** Written out, since a record's own costs start-up time on its first use. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntValue that && value == that.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }

  @Override
  public Kind kind() {
    return Kind.INT;
  }
}

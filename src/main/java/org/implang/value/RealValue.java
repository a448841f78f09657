package org.implang.value;

import org.jspecify.annotations.Nullable;

/** An IEEE double. */
public record RealValue(double value) implements Value {
  public static final RealValue ZERO = new RealValue(0);

  /** Written out, since a record's own costs start-up time on its first use. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RealValue that && Double.compare(value, that.value) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }

  @Override
  public Kind kind() {
    return Kind.REAL;
  }
}

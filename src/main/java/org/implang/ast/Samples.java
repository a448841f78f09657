package org.implang.ast;

import org.implang.value.ArrayValue;
import org.implang.value.BoolValue;
import org.implang.value.IntValue;
import org.implang.value.Kind;
import org.implang.value.RealValue;
import org.implang.value.StringValue;
import org.implang.value.Value;

/** Stand-ins for values of which only the kind is known, on which a pass can try an operation. */
public final class Samples {
  /** Whole, so that it serves as an int where the dialect allows that. */
  private static final Value REAL = new RealValue(1);

  private Samples() {}

  /** A value that suits whatever some value of its kind suits. Elements are never known. */
  public static Value sample(Kind kind) {
    if (kind.isNumber()) {
      return kind == Kind.INT ? IntValue.ONE : REAL;
    }
    if (kind == Kind.BOOL) {
      return BoolValue.TRUE;
    }
    return kind == Kind.STRING ? StringValue.of("11") : ArrayValue.empty();
  }
}

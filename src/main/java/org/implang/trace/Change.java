package org.implang.trace;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Program;
import org.implang.value.ArrayValue;
import org.implang.value.Value;
import org.implang.value.ValuePrinter;
import org.jspecify.annotations.Nullable;

/**
 * A variable's whole new value.
 *
 * @param before the array as it was, if the step stored one element of it
 * @param indexes how many indexes that element has
 */
record Change(Expr.Variable variable, Value value, @Nullable Value before, int indexes) {
  private static final int VALUE_WIDTH = 100;

  static Change whole(Expr.Variable variable, Value value) {
    return new Change(variable, value, null, 0);
  }

  /** The values that a program starts with. */
  static List<Change> given(Program program) {
    return program.presets().stream().map(p -> whole(p.variable(), p.value())).toList();
  }

  static String text(Value value) {
    return ValuePrinter.abbreviated(value, VALUE_WIDTH);
  }

  /** As an assignment: {@code f = 6}, or {@code m[1][2] = 0}. */
  String describe() {
    if (before == null) {
      return variable.name() + " = " + text(value);
    }
    String element = difference(before, value, indexes);
    return variable.name() + (element == null ? " is unchanged" : element);
  }

  /** A store copies only the arrays on the way to its element, so identity finds that way. */
  private static @Nullable String difference(Value old, Value now, int indexes) {
    if (indexes == 0) {
      return isSame(old, now) ? null : " = " + text(now);
    }
    ArrayValue a = (ArrayValue) old;
    ArrayValue b = (ArrayValue) now;
    for (int i = 0; i < b.length(); i++) {
      if (i == a.length() || !isSame(a.get(i), b.get(i))) {
        String rest =
            i == a.length() ? " = " + text(b.get(i)) : difference(a.get(i), b.get(i), indexes - 1);
        return rest == null ? null : "[" + i + "]" + rest;
      }
    }
    return null;
  }

  private static boolean isSame(Value a, Value b) {
    return a == b || (!(a instanceof ArrayValue) && a.equals(b));
  }
}

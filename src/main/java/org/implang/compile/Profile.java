package org.implang.compile;

import java.util.BitSet;
import java.util.IdentityHashMap;
import org.implang.ast.Expr;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/** The kinds that the interpreter has seen each expression give. */
final class Profile {
  private final IdentityHashMap<Expr, int[]> seen = new IdentityHashMap<>();
  private final BitSet returnedNothing = new BitSet();

  void record(Expr expression, Value value) {
    int[] kinds = seen.get(expression);
    if (kinds == null) {
      seen.put(expression, new int[] {Kinds.of(value)});
    } else {
      kinds[0] |= Kinds.of(value);
    }
  }

  void recordResult(Expr.Call call, @Nullable Value result) {
    if (result == null) {
      returnedNothing.set(call.function());
    } else {
      record(call, result);
    }
  }

  int kindsOf(Expr expression) {
    int[] kinds = seen.get(expression);
    return kinds == null ? Kinds.UNKNOWN : kinds[0];
  }

  boolean hasReturnedNothing(int function) {
    return returnedNothing.get(function);
  }
}

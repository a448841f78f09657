package org.implang.compile;

import java.util.BitSet;
import java.util.IdentityHashMap;
import org.implang.ast.Expr;
import org.implang.interpret.Frame;
import org.implang.interpret.Term;
import org.implang.value.Value;
import org.jspecify.annotations.Nullable;

/** The kinds that the interpreter has seen each expression give. */
final class Profile {
  private final IdentityHashMap<Expr, Cell> seen = new IdentityHashMap<>();
  private final BitSet returnedNothing = new BitSet();

  /** The same term, noting the kind of each of its values. */
  Term watch(Expr expression, Term term) {
    return new Term(expression) {
      private @Nullable Cell cell;

      @Override
      protected Value evaluate(Frame frame) {
        Value value = term.valueIn(frame);
        if (cell == null) {
          cell = cellOf(expression);
        }
        cell.widen(Kinds.of(value));
        return value;
      }
    };
  }

  void recordResult(Expr.Call call, @Nullable Value result) {
    if (result == null) {
      returnedNothing.set(call.function());
    } else {
      cellOf(call).widen(Kinds.of(result));
    }
  }

  int kindsOf(Expr expression) {
    Cell cell = seen.get(expression);
    return cell == null ? Kinds.UNKNOWN : cell.kinds();
  }

  boolean hasReturnedNothing(int function) {
    return returnedNothing.get(function);
  }

  private Cell cellOf(Expr expression) {
    Cell cell = seen.get(expression);
    if (cell == null) {
      cell = new Cell();
      seen.put(expression, cell);
    }
    return cell;
  }
}

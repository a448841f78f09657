package org.implang.compile;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * A point from which the interpreter can take over. Compiled code keeps the number of the last one
 * that it passed.
 *
 * @param rest what remains of the routine, starting with the statement in progress
 * @param effects the calls and reads of that statement that are done, or were skipped
 * @param call the last of those effects, if it is a call that may still be in progress
 */
record Site(Routine routine, @Nullable Rest rest, List<Expr> effects, Expr.@Nullable Call call) {
  /** The remaining statements of a block, and then of those around it. */
  record Rest(List<Stmt> statements, @Nullable Rest next) {}

  static Site before(Routine routine, @Nullable Rest rest) {
    return new Site(routine, rest, List.of(), null);
  }

  Site after(Expr effect) {
    List<Expr> done = new ArrayList<>(effects);
    done.add(effect);
    return new Site(routine, rest, done, effect instanceof Expr.Call made ? made : null);
  }

  Site withNoCallInProgress() {
    return new Site(routine, rest, effects, null);
  }
}

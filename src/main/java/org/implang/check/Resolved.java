package org.implang.check;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.value.Kind;
import org.jspecify.annotations.Nullable;

/** A resolved expression, and the kind of its value if that is known before the program runs. */
record Resolved(Expr tree, @Nullable Kind kind) {
  static List<Expr> trees(List<Resolved> expressions) {
    List<Expr> trees = new ArrayList<>(expressions.size());
    for (Resolved expression : expressions) {
      trees.add(expression.tree());
    }
    return trees;
  }
}

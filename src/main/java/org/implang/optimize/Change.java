package org.implang.optimize;

import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Stmt;
import org.implang.source.Span;

/** One use of a rewrite. What it shows as before includes the earlier rewrites of its parts. */
public sealed interface Change {
  Rewrite rewrite();

  Span span();

  /** An expression became another. */
  record OfExpression(Rewrite rewrite, Expr before, Expr after) implements Change {
    @Override
    public Span span() {
      return before.span();
    }
  }

  /** One or more statements became any number of others. */
  record OfStatements(Rewrite rewrite, List<Stmt> before, List<Stmt> after) implements Change {
    @Override
    public Span span() {
      return before.get(0).span();
    }
  }
}

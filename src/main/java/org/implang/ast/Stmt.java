package org.implang.ast;

import java.util.List;
import org.implang.ast.Expr.Variable;
import org.implang.source.Span;
import org.jspecify.annotations.Nullable;

/** A statement. Its span leaves out a final semicolon. A block is a list of statements. */
public sealed interface Stmt {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** A method for each kind of statement. */
  interface Visitor<R> {
    R visitSkip(Skip skip);

    R visitAssign(Assign assign);

    R visitStore(Store store);

    R visitDeclare(Declare declare);

    R visitIf(If branch);

    R visitWhile(While loop);

    R visitPrint(Print print);

    R visitAssert(Assert assertion);

    R visitInvoke(Invoke invoke);

    R visitReturn(Return exit);
  }

  /** {@code skip}, or a lone semicolon. */
  record Skip(Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSkip(this);
    }
  }

  /** {@code target = value}. */
  record Assign(Variable target, Expr value, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAssign(this);
    }
  }

  /** {@code array[i][j] = value}, where {@code targetSpan} is all that stands before the sign. */
  record Store(Variable array, List<Expr> indexes, Expr value, Span targetSpan, Span span)
      implements Stmt {
    public Store {
      indexes = List.copyOf(indexes);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStore(this);
    }
  }

  /**
   * Declares one variable, with that variable's type. {@code int a, b} is two of these, which both
   * have the span of the whole statement.
   */
  record Declare(Variable variable, @Nullable Expr size, @Nullable Expr initial, Span span)
      implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDeclare(this);
    }
  }

  /** A branch. An {@code elif} is an {@code If} that stands alone in {@code otherwise}. */
  record If(Expr condition, List<Stmt> then, List<Stmt> otherwise, Span span) implements Stmt {
    public If {
      then = List.copyOf(then);
      otherwise = List.copyOf(otherwise);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIf(this);
    }
  }

  /** {@code while condition do body end}. */
  record While(Expr condition, List<Stmt> body, Span span) implements Stmt {
    public While {
      body = List.copyOf(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWhile(this);
    }
  }

  /** {@code print(a, b)}. */
  record Print(List<Expr> values, Span span) implements Stmt {
    public Print {
      values = List.copyOf(values);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitPrint(this);
    }
  }

  /** {@code assert condition}. */
  record Assert(Expr condition, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAssert(this);
    }
  }

  /** A call of a function or a built-in whose value, if it has one, is not used. */
  record Invoke(Expr call, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInvoke(this);
    }
  }

  /** {@code return value}, or {@code return} alone. */
  record Return(@Nullable Expr value, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReturn(this);
    }
  }
}

package org.implang.compile;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.Stmt;
import org.implang.ast.TreeScanner;

/** Estimates the size of code, in units of about ten bytes of bytecode. */
final class Weight extends TreeScanner {
  /**
   * HotSpot leaves a method of over 8,000 bytes to its interpreter, and inlines up to that size.
   */
  static final int OF_A_METHOD = 450;

  /** How much of a method may be written twice. */
  static final int OF_REPEATED_CODE = 200;

  /** Bounds the functions that one class takes along. */
  static final int OF_A_CLASS = 3000;

  private int total;

  /** Stops counting soon after {@link #OF_A_METHOD}. */
  static int of(List<Stmt> statements) {
    Weight weight = new Weight();
    weight.scan(statements);
    return weight.total;
  }

  /** Cuts a block into stretches that fit a method. A statement too large for one stands alone. */
  static List<List<Stmt>> split(List<Stmt> block) {
    List<List<Stmt>> parts = new ArrayList<>();
    int start = 0;
    int weight = 0;
    for (int i = 0; i < block.size(); i++) {
      int next = of(List.of(block.get(i)));
      if (i > start && weight + next > OF_A_METHOD) {
        parts.add(List.copyOf(block.subList(start, i)));
        start = i;
        weight = 0;
      }
      weight += next;
    }
    parts.add(start == 0 ? block : List.copyOf(block.subList(start, block.size())));
    return parts;
  }

  @Override
  public void scan(Stmt statement) {
    total += statement instanceof Stmt.Store || statement instanceof Stmt.While ? 6 : 2;
    if (total <= OF_A_METHOD) {
      super.scan(statement);
    }
  }

  @Override
  public void scan(Expr expression) {
    total += expression instanceof Expr.Call ? 5 : 1;
    if (total <= OF_A_METHOD) {
      super.scan(expression);
    }
  }
}

package org.implang.trace;

import java.util.Locale;
import org.implang.ast.Stmt;

/** The rules of the semantics, with the names that Nielson and Nielson give them. */
enum Rule {
  ASS,
  SKIP,
  COMP,
  IF_TT,
  IF_FF,
  WHILE_TT,
  WHILE_FF,
  DECL,
  PRINT,
  ASSERT,
  CALL,
  RETURN,
  /** A branch whose test never came out, because the run ended there. */
  IF,
  /** Likewise a loop. */
  WHILE;

  /** The rule for a statement, as far as it is known before the statement runs. */
  static Rule of(Stmt statement) {
    if (statement instanceof Stmt.Assign || statement instanceof Stmt.Store) {
      return ASS;
    } else if (statement instanceof Stmt.If) {
      return IF;
    } else if (statement instanceof Stmt.While) {
      return WHILE;
    } else if (statement instanceof Stmt.Declare) {
      return DECL;
    } else if (statement instanceof Stmt.Print) {
      return PRINT;
    } else if (statement instanceof Stmt.Assert) {
      return ASSERT;
    } else if (statement instanceof Stmt.Invoke) {
      return CALL;
    }
    return statement instanceof Stmt.Return ? RETURN : SKIP;
  }

  static Rule ofTest(Stmt statement, boolean holds) {
    if (statement instanceof Stmt.While) {
      return holds ? WHILE_TT : WHILE_FF;
    }
    return holds ? IF_TT : IF_FF;
  }

  String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

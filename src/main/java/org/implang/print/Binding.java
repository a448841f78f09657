package org.implang.print;

import org.implang.value.BinaryOp;

/** How tightly a piece of source text holds together, loosest first. */
enum Binding {
  OR,
  AND,
  COMPARISON,
  JOIN,
  SUM,
  PRODUCT,
  PREFIX,
  ATOM;

  static Binding of(BinaryOp op) {
    return switch (op.level()) {
      case OR -> OR;
      case AND -> AND;
      case COMPARISON -> COMPARISON;
      case JOIN -> JOIN;
      case SUM -> SUM;
      case PRODUCT -> PRODUCT;
    };
  }

  boolean isLooserThan(Binding other) {
    return compareTo(other) < 0;
  }

  Binding tighter() {
    return switch (this) {
      case OR -> AND;
      case AND -> COMPARISON;
      case COMPARISON -> JOIN;
      case JOIN -> SUM;
      case SUM -> PRODUCT;
      case PRODUCT -> PREFIX;
      case PREFIX, ATOM -> ATOM;
    };
  }
}

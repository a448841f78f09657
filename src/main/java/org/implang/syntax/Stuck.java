package org.implang.syntax;

import org.antlr.v4.runtime.ParserRuleContext;

/** The parser has met a token that cannot belong where it stands. */
final class Stuck extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int index;
  private final transient ParserRuleContext rule;

  Stuck(int index, ParserRuleContext rule) {
    super(null, null, false, false);
    this.index = index;
    this.rule = rule;
  }

  int index() {
    return index;
  }

  /** The innermost rule that was being read. */
  ParserRuleContext rule() {
    return rule;
  }
}

package org.implang.repl;

import org.implang.source.Source;
import org.implang.syntax.Role;
import org.implang.syntax.Syntax;
import org.implang.syntax.Token;
import org.implang.syntax.Token.Category;
import org.jspecify.annotations.Nullable;

/** Follows the open blocks and brackets of some code, a line at a time, also where it is wrong. */
final class Nesting {
  private int blocks;
  private int brackets;
  private boolean isInComment;
  private boolean hasBody;

  /** Whether the innermost block was counted at its keyword, so that its brace must not count. */
  private boolean awaitsBrace;

  private Role outermost = Role.END_OF_FILE;
  private Role last = Role.END_OF_FILE;

  static Nesting of(String code) {
    Nesting nesting = new Nesting();
    nesting.add(code);
    return nesting;
  }

  /** Reads whole lines, and returns the role of their first token of code, if they have one. */
  @Nullable Role add(String lines) {
    // The prefix restores all that the lexer would know from the lines before.
    String prefix = (last.endsOperand() ? "0 " : "") + (isInComment ? "/* " : "");
    int start = last.endsOperand() ? 1 : 0;
    Role first = null;
    isInComment = false;
    for (Token token : Syntax.tokens(new Source("", prefix + lines))) {
      if (token.role() == Role.UNCLOSED_COMMENT) {
        isInComment = true;
      } else if (token.category() != Category.COMMENT && token.span().start() >= start) {
        first = first == null ? token.role() : first;
        add(token.role());
      }
    }
    return first;
  }

  private void add(Role role) {
    switch (role) {
      case IF, WHILE, FUNCTION -> {
        outermost = blocks == 0 ? role : outermost;
        blocks++;
        awaitsBrace = true;
      }
      case OPEN_BRACE -> {
        blocks += awaitsBrace ? 0 : 1;
        awaitsBrace = false;
      }
      case END, END_IF, END_WHILE, CLOSE_BRACE -> {
        blocks = Math.max(0, blocks - 1);
        awaitsBrace = false;
      }
      case OPEN_PAREN, PRINT_OPEN, OPEN_BRACKET -> brackets++;
      case CLOSE_PAREN, CLOSE_BRACKET -> brackets = Math.max(0, brackets - 1);
      default -> {}
    }
    hasBody |=
        role == Role.THEN
            || role == Role.DO
            || role == Role.OPEN_BRACE
            || (last == Role.FUNCTION && role == Role.FUNCTION_NAME);
    last = role;
  }

  /** How many levels the next line is indented. */
  int depth() {
    return blocks + brackets;
  }

  boolean isInBlock() {
    return blocks > 0 && hasBody;
  }

  boolean isInComment() {
    return isInComment;
  }

  /** Whether it ends with the brace of an {@code if}, which a next line could continue. */
  boolean mayTakeElse() {
    return last == Role.CLOSE_BRACE && outermost == Role.IF;
  }
}

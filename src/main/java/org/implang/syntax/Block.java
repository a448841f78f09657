package org.implang.syntax;

import org.jspecify.annotations.Nullable;

/** A branch, loop or function as {@link Outline} finds it, by the indexes of its tokens. */
final class Block {
  static final int NONE = Integer.MAX_VALUE;

  /** {@code IF}, {@code WHILE}, {@code FUNCTION}, or {@code ELSE} for {@code else { ... }}. */
  final Role kind;

  final int keyword;
  final int body;
  final boolean hasBraces;
  final @Nullable Block parent;

  int elseWord = NONE;
  int closer = NONE;

  /** The {@code if} that follows this block's {@code else} on the same line. */
  @Nullable Block elseIf;

  Block(Role kind, int keyword, int body, boolean hasBraces, @Nullable Block parent) {
    this.kind = kind;
    this.keyword = keyword;
    this.body = body;
    this.hasBraces = hasBraces;
    this.parent = parent;
  }

  /** The token that its closer pairs with. */
  int opener() {
    return hasBraces ? body - 1 : keyword;
  }

  String closerText() {
    return hasBraces ? "}" : "end";
  }

  /** What messages call it. */
  String noun() {
    return switch (kind) {
      case WHILE -> "loop";
      case FUNCTION -> "function";
      default -> "branch";
    };
  }

  /** Whether this block can end, or go on, with the token. */
  boolean takes(Role role) {
    return switch (role) {
      case CLOSE_BRACE -> hasBraces;
      case END -> !hasBraces;
      case END_WHILE -> !hasBraces && kind == Role.WHILE;
      case END_IF -> !hasBraces && kind == Role.IF;
      case ELSE, ELIF -> !hasBraces && kind == Role.IF && elseWord == NONE;
      default -> false;
    };
  }

  /** The least code that leaves the parser as it is inside this block, at an index. */
  String opening(int index) {
    return switch (kind) {
      case WHILE -> hasBraces ? "while 0 { ;" : "while 0 do ;";
      case FUNCTION -> hasBraces ? "function f() { ;" : "function f() ;";
      case ELSE -> "if 0 { } else { ;";
      default -> hasBraces ? "if 0 { ;" : elseWord < index ? "if 0 then else ;" : "if 0 then ;";
    };
  }
}

package org.implang.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blocks and brackets among the tokens that the parser has accepted. */
final class Outline {
  private final TokenList tokens;
  private final List<Block> blocks = new ArrayList<>();
  private final Deque<Integer> brackets = new ArrayDeque<>();
  private @Nullable Block open;
  private int statement;

  /** The keyword of a block that is about to open, or -1. */
  private int header = -1;

  Outline(TokenList tokens, int accepted) {
    this.tokens = tokens;
    for (int i = 0; i < accepted; i++) {
      read(i);
    }
  }

  /** Every block, in the order in which they open. */
  List<Block> blocks() {
    return blocks;
  }

  /** The innermost block that is still open. */
  @Nullable Block open() {
    return open;
  }

  /** The brackets that are still open, innermost first. */
  List<Integer> brackets() {
    return List.copyOf(brackets);
  }

  /** The first token of the unfinished statement, or of the header of a block. */
  int statement() {
    return statement;
  }

  /** The blocks that are open before a token, outermost first. */
  List<Block> around(int index) {
    return blocks.stream().filter(block -> block.body <= index && index <= block.closer).toList();
  }

  /** The last index before this one where a parser that knows the open blocks can start. */
  int restartBefore(int index) {
    for (int i = index - 1; i > 0; i--) {
      switch (tokens.role(i - 1)) {
        case SEMICOLON, OPEN_BRACE, END, END_IF, END_WHILE -> {
          return i;
        }
        default -> {}
      }
    }
    return 0;
  }

  private void read(int i) {
    switch (tokens.written(i)) {
      case IF, WHILE, FUNCTION -> header = statement = i;
      case ELIF -> statement = i;
      case THEN, DO -> startBody(i);
      case OPEN_BRACE -> push(header < 0 ? i - 1 : header, i, true);
      case ELSE -> {
        statement = i + 1;
        if (open != null && tokens.role(i) == Role.ELSE) {
          open.elseWord = i;
        }
      }
      case END, END_IF, END_WHILE, CLOSE_BRACE -> pop(i);
      case SEMICOLON -> statement = i + 1;
      case OPEN_PAREN, OPEN_BRACKET -> brackets.push(i);
      case CLOSE_PAREN, CLOSE_BRACKET -> {
        brackets.pop();
        if (tokens.role(header) == Role.FUNCTION) {
          startBody(i);
        }
      }
      default -> {}
    }
  }

  private void startBody(int lastOfHeader) {
    statement = lastOfHeader + 1;
    if (header >= 0 && tokens.role(lastOfHeader + 1) != Role.OPEN_BRACE) {
      push(header, lastOfHeader, false);
    }
  }

  private void push(int keyword, int lastOfHeader, boolean hasBraces) {
    Block block = new Block(tokens.written(keyword), keyword, lastOfHeader + 1, hasBraces, open);
    if (open != null && open.elseWord == keyword - 1 && block.kind == Role.IF && !hasBraces) {
      open.elseIf = tokens.startsLine(keyword) ? null : block;
    }
    blocks.add(block);
    open = block;
    header = -1;
    statement = block.body;
  }

  private void pop(int closer) {
    statement = closer + 1;
    if (open != null) {
      open.closer = closer;
      open = open.parent;
    }
  }
}

package org.implang.format;

import java.util.List;
import org.implang.syntax.Role;

/**
 * Rewrites a program that is known to parse in the canonical spellings. Comments stay as they are.
 */
final class Respelling {
  private final Tape tape;

  private Respelling(Tape tape) {
    this.tape = tape;
  }

  static List<Piece> of(List<Piece> pieces) {
    Respelling respelling = new Respelling(new Tape(pieces));
    respelling.block();
    respelling.copy();
    return respelling.tape.output();
  }

  private void block() {
    while (!tape.next().endsBlock()) {
      switch (tape.next()) {
        case IF, WHILE, FUNCTION -> compound();
        default -> simple();
      }
    }
  }

  private void compound() {
    Role opener = tape.next() == Role.WHILE ? Role.DO : Role.THEN;
    boolean hasMore = true;
    while (hasMore) {
      head(opener);
      block();
      if (tape.next() == Role.CLOSE_BRACE && tape.afterNext() == Role.BRACE_ELSE) {
        tape.drop();
      }
      hasMore =
          tape.next() == Role.ELSE || tape.next() == Role.BRACE_ELSE || tape.next() == Role.ELIF;
    }
    tape.replace(Role.END);
    tape.dropIf(Role.SEMICOLON);
  }

  private void head(Role opener) {
    if (tape.next() == Role.FUNCTION) {
      while (tape.next() != Role.CLOSE_PAREN) {
        copy();
      }
      copy();
    } else if (tape.next() == Role.BRACE_ELSE && tape.afterNext() == Role.IF) {
      tape.replace(Role.ELIF);
      tape.drop();
      condition(opener);
    } else if (tape.next() == Role.ELSE || tape.next() == Role.BRACE_ELSE) {
      tape.replace(Role.ELSE);
    } else {
      condition(opener);
    }
    tape.dropIf(Role.OPEN_BRACE);
  }

  private void condition(Role opener) {
    while (tape.next() != opener && tape.next() != Role.OPEN_BRACE) {
      copy();
    }
    tape.replace(opener);
  }

  private void simple() {
    boolean needsBrackets = tape.next() == Role.PRINT && !hasPrintBrackets();
    if (needsBrackets) {
      copy();
      tape.insert(Role.OPEN_PAREN);
    } else if (tape.next() == Role.LET) {
      let();
    } else if (tape.next() == Role.SEMICOLON) {
      tape.replace(Role.SKIP);
      tape.insert(Role.SEMICOLON);
      return;
    }
    while (!endsStatement(tape.next())) {
      copy();
    }
    if (needsBrackets) {
      tape.insert(Role.CLOSE_PAREN);
    }
    if (tape.next() == Role.SEMICOLON) {
      copy();
    } else {
      tape.insert(Role.SEMICOLON);
    }
  }

  /** The comments go before the name, since after it a {@code #} would be an operator. */
  private void let() {
    String name = tape.token(1).text();
    tape.replace(tape.token(3).role());
    for (int i = 0; i < 3; i++) {
      tape.drop();
    }
    if (tape.next().endsBlock()) {
      tape.insert(Role.NAME, name);
    } else {
      tape.insertAfterComments(Role.NAME, name);
    }
  }

  /** Whether one pair of brackets holds all the values of the {@code print} that comes next. */
  private boolean hasPrintBrackets() {
    if (tape.afterNext() != Role.OPEN_PAREN) {
      return tape.afterNext() == Role.PRINT_OPEN;
    }
    int ahead = 2;
    for (int depth = 1; depth > 0; ahead++) {
      depth += tape.token(ahead).role() == Role.OPEN_PAREN ? 1 : 0;
      depth -= tape.token(ahead).role() == Role.CLOSE_PAREN ? 1 : 0;
    }
    return endsStatement(tape.token(ahead).role());
  }

  private static boolean endsStatement(Role role) {
    return role == Role.SEMICOLON || role.endsBlock();
  }

  private void copy() {
    tape.replace(tape.next(), spelling(tape.token(0)));
  }

  private static String spelling(Piece token) {
    if (token.role() == Role.TEXT) {
      return singleQuoted(token.text());
    }
    return token.role().canonical().isEmpty() ? token.text() : token.role().canonical();
  }

  private static String singleQuoted(String literal) {
    StringBuilder text = new StringBuilder("'");
    for (int i = 1; i < literal.length() - 1; i++) {
      char c = literal.charAt(i);
      if (c == '\\') {
        c = literal.charAt(++i);
        text.append(c == '"' ? "" : "\\");
      } else if (c == '\'') {
        text.append('\\');
      }
      text.append(c);
    }
    return text.append('\'').toString();
  }
}

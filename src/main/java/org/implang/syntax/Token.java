package org.implang.syntax;

import org.implang.source.Span;

/** A word, sign, literal or comment. A keyword that serves as a name has the role of a name. */
public record Token(Role role, Span span) {
  /** The kinds of token that are worth a colour of their own. */
  public enum Category {
    KEYWORD,
    TYPE,
    NAME,
    FUNCTION,
    NUMBER,
    STRING,
    BOOLEAN,
    OPERATOR,
    PUNCTUATION,
    COMMENT,
    INVALID
  }

  public Category category() {
    return role.category();
  }

  public String text() {
    return span.text();
  }

  /** The canonical spelling, or the text of a token that has only one. */
  public String canonical() {
    return role.canonical().isEmpty() ? text() : role.canonical();
  }
}

package org.implang.value;

/** The five kinds of value. */
public enum Kind {
  INT("an int"),
  REAL("a real"),
  BOOL("a bool"),
  STRING("a string"),
  ARRAY("an array");

  private final String noun;

  Kind(String noun) {
    this.noun = noun;
  }

  /** The kind as a message names it, with its article. */
  public String noun() {
    return noun;
  }

  public boolean isNumber() {
    return this == INT || this == REAL;
  }
}

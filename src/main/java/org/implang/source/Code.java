package org.implang.source;

import java.util.Locale;

/** The name of every error and warning. */
public enum Code {
  SYNTAX_ERROR,
  UNKNOWN_DIALECT,
  DUPLICATE_DECLARATION,
  UNDECLARED_VARIABLE,
  ASSIGN_TO_CONSTANT,
  UNKNOWN_FUNCTION,
  WRONG_ARGUMENT_COUNT,
  INFINITE_LOOP,
  TYPE_MISMATCH,
  UNDEFINED_VARIABLE,
  DIVISION_BY_ZERO,
  INDEX_OUT_OF_BOUNDS,
  DIMENSION_OUT_OF_BOUNDS,
  SHAPE_MISMATCH,
  INVALID_SIZE,
  INVALID_ARGUMENT,
  MISSING_RETURN,
  ASSERTION_FAILED,
  END_OF_INPUT,
  LIMIT_EXCEEDED,
  INTERRUPTED,

  // The warnings, from here to the end.
  NEVER_ASSIGNED,
  MAYBE_UNASSIGNED,
  UNREACHABLE_CODE,
  CERTAIN_FAILURE,
  EMPTY_PROGRAM,
  STUCK_LOOP,
  AMBIGUOUS_DIVISION,
  LOSSY_DIVISION,
  UNUSED_SETTING,
  DOUBLE_MINUS;

  public boolean isError() {
    return compareTo(NEVER_ASSIGNED) < 0;
  }

  /** Either {@code error} or {@code warning}. */
  public String severity() {
    return isError() ? "error" : "warning";
  }

  /** The name as users see it, such as {@code DivisionByZero}. */
  public String title() {
    StringBuilder title = new StringBuilder();
    for (String word : name().split("_", -1)) {
      title.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return title.toString();
  }
}

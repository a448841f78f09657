package org.implang.syntax;

import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.source.Span;

/** Words the mistakes that the grammar lets through and the builders refuse. */
final class Refusals {
  private static final int LONGEST_QUOTE = 60;

  private Refusals() {}

  static Diagnostic chainedComparison(Span first, Span middle, Span second) {
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX_ERROR, second, "comparisons cannot be chained")
            .withLabel("the second comparison")
            .withRelated(first, "the first");
    if (middle.end() - middle.start() > LONGEST_QUOTE || middle.line() != middle.endLine()) {
      return error.withHelp("write two comparisons and join them with '&&': a < b && b < c");
    }
    String operand = middle.text();
    return error
        .withHelp(
            "join two comparisons with '&&': ... "
                + String.join(" ", first.text(), operand, "&&", operand, second.text(), "..."))
        .withEdit(middle, operand + " && " + operand);
  }

  static Diagnostic returnOutsideFunction(Span keyword) {
    return Diagnostic.of(Code.SYNTAX_ERROR, keyword, "'return' can only be used inside a function")
        .withLabel("this is outside every function")
        .withHelp("a program's result is its variables: assign the value to one, or print it");
  }

  static Diagnostic unknownEscape(Span string, int backslash) {
    String text = string.source().text();
    Span escape = string.source().span(backslash, text.offsetByCodePoints(backslash, 2));
    return Diagnostic.of(
            Code.SYNTAX_ERROR, escape, "'" + escape.text() + "' is not an escape that strings have")
        .withLabel("a backslash starts an escape")
        .withNote("the escapes are \\n, \\t, \\\\, \\' and \\\"")
        .withHelp("for a backslash itself, write two: \\" + escape.text())
        .withEdit(escape, "\\" + escape.text());
  }
}

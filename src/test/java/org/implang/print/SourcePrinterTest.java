package org.implang.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.source.Source;
import org.implang.syntax.Parsed;
import org.implang.syntax.Syntax;
import org.implang.testing.Cli;
import org.junit.jupiter.api.Test;

class SourcePrinterTest {
  @Test
  void writesTheCanonicalSpellingsAndLayout() {
    String source =
        """
        let a as array[2]; double r <- 1; function f(int n, m) { return }
        WHILE not r geq 3 { if r = 1 { print "a", r } else if r <> 2 { ; } else { a[0] := r mod 2 } }
        """;
    assertThat(Cli.imp("optimize", "-O0", "-e", source).out())
        .isEqualTo(
            """
            function f(int n, m)
              return;
            end

            array a[2];
            real r = 1;
            while !r >= 3 do
              if r == 1 then
                print('a', r);
              elif r != 2 then
                skip;
              else
                a[0] = r % 2;
              end
            end
            """);
  }

  @Test
  void everyParenthesisIsNeededAndNoneIsMissing() {
    for (String bracketed : expressions(3)) {
      String printed = SourcePrinter.expression(parse(bracketed).tree());
      assertThat(structure(printed)).as(printed).isEqualTo(bracketed);
      assertThat(printed).doesNotContain("--");
      for (int open = printed.indexOf('('); open >= 0; open = printed.indexOf('(', open + 1)) {
        assertThat(structure(withoutPair(printed, open))).as(printed).isNotEqualTo(bracketed);
      }
    }
  }

  /** Every expression with this many operators, one of each level, each in its own parentheses. */
  private static List<String> expressions(int operators) {
    if (operators == 0) {
      return List.of("x");
    }
    List<String> all = new ArrayList<>();
    for (String operand : expressions(operators - 1)) {
      all.addAll(List.of("(-" + operand + ")", "(!" + operand + ")", "(" + operand + "[x])"));
    }
    for (int onLeft = 0; onLeft < operators; onLeft++) {
      for (String left : expressions(onLeft)) {
        for (String right : expressions(operators - 1 - onLeft)) {
          for (String op : List.of("*", "-", "#", "<", "&&", "||")) {
            all.add("(" + left + " " + op + " " + right + ")");
          }
        }
      }
    }
    return all;
  }

  private static String withoutPair(String text, int open) {
    int close = open;
    for (int depth = 1; depth > 0; ) {
      close++;
      depth += text.charAt(close) == '(' ? 1 : text.charAt(close) == ')' ? -1 : 0;
    }
    return new StringBuilder(text).deleteCharAt(close).deleteCharAt(open).toString();
  }

  private static Parsed<Expr> parse(String text) {
    return Syntax.parseExpression(new Source("test", text));
  }

  private static String structure(String text) {
    Parsed<Expr> parsed = parse(text);
    return parsed.errors().isEmpty() ? bracketed(parsed.tree()) : "refused";
  }

  private static String bracketed(Expr expression) {
    if (expression instanceof Expr.Binary e) {
      return "(" + bracketed(e.left()) + " " + e.op().symbol() + " " + bracketed(e.right()) + ")";
    }
    if (expression instanceof Expr.Unary e) {
      return "(" + e.op().symbol() + bracketed(e.operand()) + ")";
    }
    return expression instanceof Expr.Index e ? "(" + bracketed(e.target()) + "[x])" : "x";
  }
}

package org.implang.testing.generator;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Picks among the ways to write the same thing. */
final class Spellings {
  private static final Map<String, List<String>> OTHERS =
      Map.ofEntries(
          Map.entry("-", List.of("−", "–")),
          Map.entry("*", List.of("×")),
          Map.entry("%", List.of("mod")),
          Map.entry("==", List.of("=", "eq")),
          Map.entry("!=", List.of("<>", "≠", "neq")),
          Map.entry("<", List.of("lt")),
          Map.entry("<=", List.of("≤", "leq")),
          Map.entry(">", List.of("gt")),
          Map.entry(">=", List.of("≥", "geq")),
          Map.entry("!", List.of("not ", "~", "¬")),
          Map.entry("&&", List.of("and", "&", "∧")),
          Map.entry("||", List.of("or", "|", "∨")),
          Map.entry("real", List.of("double")));

  private final Dice dice;

  /** How often the program strays from the canonical spellings. */
  private final int variety;

  Spellings(Dice dice) {
    this.dice = dice;
    this.variety = dice.among(List.of(0, 15, 50));
  }

  boolean strays() {
    return dice.percent(variety);
  }

  String of(String canonical) {
    List<String> others = OTHERS.get(canonical);
    return others != null && strays() ? dice.among(others) : canonical;
  }

  String keyword(String word) {
    String spelled = of(word);
    if (!strays() || dice.percent(70)) {
      return spelled;
    }
    int capitals = dice.percent(50) ? 1 : spelled.length();
    return spelled.substring(0, capitals).toUpperCase(Locale.ROOT) + spelled.substring(capitals);
  }

  /** An assignment sign and a value. After {@code =}, a second {@code =} would be refused. */
  String assigned(String value) {
    return (strays() || value.contains(" = ") ? dice.oneOf(" := ", " <- ") : " = ") + value;
  }

  String quoted(String text) {
    String quotes = strays() ? dice.oneOf("\"\"", "“”") : "''";
    return quotes.charAt(0) + text + quotes.charAt(1);
  }

  /** A simple statement with its semicolon, and at times a comment. */
  String line(String statement) {
    boolean comments = strays() && dice.percent(15);
    String comment = dice.oneOf(" // a note", " /* end; */", " # it's so", "\n", " /* a\n b */");
    return statement + ";" + (comments ? comment : "") + "\n";
  }

  String branch(List<String> conditions, List<String> blocks) {
    boolean braces = strays();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < blocks.size(); i++) {
      // Straight after a '}', an 'else if' would continue the branch that the '}' closes.
      boolean followsBrace = text.toString().endsWith("}\n");
      String otherwise = (braces ? "} " : followsBrace ? "; " : "") + keyword("else");
      if (i == conditions.size()) {
        text.append(otherwise).append(braces ? " {" : "");
      } else {
        text.append(i == 0 ? keyword("if") : braces ? otherwise + " if" : keyword("elif"));
        text.append(' ').append(conditions.get(i)).append(opener("then", braces));
      }
      text.append(block(blocks.get(i)));
    }
    return text + closer(braces, "fi", "endif");
  }

  String loop(String condition, String body) {
    boolean braces = strays();
    String head = keyword("while") + " " + condition + opener("do", braces);
    return head + block(body) + closer(braces, "od", "endwhile");
  }

  String function(String heading, String body) {
    boolean braces = strays();
    String head = keyword("function") + " " + heading + (braces ? " {" : "");
    return head + block(body) + closer(braces, "end");
  }

  private String opener(String word, boolean braces) {
    return braces ? dice.mostly(" {", " " + word + " {") : " " + keyword(word);
  }

  private String block(String body) {
    boolean dropsSemicolon = body.endsWith(";\n") && !body.endsWith("\n;\n") && strays();
    String lines = dropsSemicolon ? body.substring(0, body.length() - 2) : body;
    return "\n" + lines.indent(2);
  }

  private String closer(boolean braces, String... others) {
    String word = braces ? "}" : keyword(strays() ? dice.oneOf(others) : "end");
    return word + (strays() ? ";\n" : "\n");
  }
}

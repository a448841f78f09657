package org.implang.syntax;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** The keywords, and what makes two names the same. */
final class Words {
  static final List<String> RESERVED =
      List.of(
          "if",
          "then",
          "elif",
          "else",
          "end",
          "endif",
          "fi",
          "while",
          "do",
          "endwhile",
          "od",
          "skip",
          "function",
          "return",
          "print",
          "assert",
          "true",
          "false",
          "and",
          "or",
          "not");

  static final List<String> UNRESERVED =
      List.of(
          "int", "real", "double", "bool", "string", "array", "var", "const", "let", "as", "shrimp",
          "div", "mod", "eq", "neq", "lt", "leq", "gt", "geq");

  private Words() {}

  static boolean isReserved(String word) {
    return RESERVED.contains(word.toLowerCase(Locale.ROOT));
  }

  /** The text in Unicode form NFC. Text without accents loads none of the tables for that. */
  static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }
}

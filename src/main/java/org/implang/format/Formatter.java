package org.implang.format;

import java.util.List;
import org.implang.ast.ParsedProgram;
import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.source.Source;
import org.implang.syntax.Parsed;
import org.implang.syntax.Syntax;

/** Formats a program. */
public final class Formatter {
  private Formatter() {}

  /**
   * The program in the standard layout, with its own line ends, or else its syntax errors.
   *
   * @param canonical whether to rewrite spellings to the canonical ones as well
   * @throws IllegalStateException rather than return a text with another tree or other comments
   */
  public static Formatted format(Source source, boolean canonical) {
    Parsed<ParsedProgram> parsed = Syntax.parse(source);
    if (!parsed.errors().isEmpty()) {
      return new Formatted(source.text(), parsed.errors());
    }
    List<Piece> pieces = Piece.allOf(source);
    Page page = new Page(LineEnds.commonest(source.text()));
    StatementLayout.print(Word.allOf(canonical ? Respelling.of(pieces) : pieces), page);
    if (page.isOverfull()) {
      return refusal(source, "it would be larger than the limit of 8 MiB");
    }
    String text = page.text();
    return text.equals(source.text())
        ? new Formatted(text, List.of())
        : verified(parsed.tree(), pieces, new Source(source.name(), text));
  }

  private static Formatted verified(ParsedProgram original, List<Piece> pieces, Source result) {
    Parsed<ParsedProgram> parsed = Syntax.parse(result);
    for (Diagnostic error : parsed.errors()) {
      // The brackets that a canonical 'print' gains are one more level of nesting.
      if (error.code() == Code.LIMIT_EXCEEDED) {
        return refusal(original.source(), error.message());
      }
    }
    if (!parsed.errors().isEmpty()
        || !Essence.of(original, pieces).equals(Essence.of(parsed.tree(), Piece.allOf(result)))) {
      throw new IllegalStateException(
          "formatting would change the program in " + result.name() + ", so it is left alone");
    }
    return new Formatted(result.text(), List.of());
  }

  private static Formatted refusal(Source source, String reason) {
    Diagnostic limit =
        Diagnostic.of(Code.LIMIT_EXCEEDED, source.span(0, 0), "this program cannot be formatted")
            .withNote("once formatted, " + reason);
    return new Formatted(source.text(), List.of(limit));
  }
}

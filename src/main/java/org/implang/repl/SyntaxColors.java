package org.implang.repl;

import org.implang.source.Source;
import org.implang.syntax.Syntax;
import org.implang.syntax.Token;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the input with the tokens of the real lexer. */
final class SyntaxColors extends DefaultHighlighter {
  @Override
  public AttributedString highlight(LineReader reader, String buffer) {
    // JLine's own marks a search or a selection, and makes control characters visible.
    if (reader.getSearchTerm() != null
        || reader.getRegionActive() != LineReader.RegionType.NONE
        || buffer.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t')) {
      return super.highlight(reader, buffer);
    }
    String code = ShellCommand.codeIn(buffer);
    AttributedStringBuilder text = new AttributedStringBuilder();
    text.append(buffer.substring(0, buffer.length() - code.length()), AttributedStyle.BOLD);
    int done = 0;
    for (Token token : Syntax.tokens(new Source("", code))) {
      text.append(code.substring(done, token.span().start()), AttributedStyle.DEFAULT);
      text.append(token.text(), style(token.category()));
      done = token.span().end();
    }
    return text.append(code.substring(done), AttributedStyle.DEFAULT).toAttributedString();
  }

  private static AttributedStyle style(Token.Category category) {
    AttributedStyle plain = AttributedStyle.DEFAULT;
    return switch (category) {
      case KEYWORD -> plain.foreground(AttributedStyle.MAGENTA);
      case TYPE, FUNCTION -> plain.foreground(AttributedStyle.BLUE);
      case NUMBER, BOOLEAN -> plain.foreground(AttributedStyle.CYAN);
      case STRING -> plain.foreground(AttributedStyle.GREEN);
      case COMMENT -> plain.faint();
      case INVALID -> plain.foreground(AttributedStyle.RED);
      case NAME, OPERATOR, PUNCTUATION -> plain;
    };
  }
}

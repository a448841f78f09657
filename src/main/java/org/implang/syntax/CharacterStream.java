package org.implang.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Feeds the lexer by UTF-16 index, so that its positions are offsets into the source.
 *
 * <p>Letters, marks and spaces beyond ASCII are shown as one member of their class. That keeps
 * Unicode's tables out of the lexer, which would have to load them on every start.
 */
final class CharacterStream implements CharStream {
  private static final char CONTROL_Z = 0x1A;
  private static final char GREEK_QUESTION_MARK = 0x37E;
  private static final char FIRST_ACCENT = 0x300;
  private static final char LAST_ACCENT = 0x36F;

  private final String text;
  private final int size;
  private int index;

  CharacterStream(String text) {
    this.text = text;
    this.size = lengthWithoutControlZ(text);
  }

  /** DOS editors mark the end of a file with Ctrl-Z. */
  private static int lengthWithoutControlZ(String text) {
    int length = text.length();
    for (int i = length - 1;
        i >= 0 && (text.charAt(i) == CONTROL_Z || isSpace(text.charAt(i)));
        i--) {
      if (text.charAt(i) == CONTROL_Z) {
        length = i;
      }
    }
    return length;
  }

  /** Any Unicode space, and the invisible characters that come with pasted text. */
  static boolean isSpace(int c) {
    return switch (c) {
      case '\t', '\n', 0x0B, '\f', '\r', 0x85 -> true;
      case 0x180E, 0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060, 0xFEFF -> true;
      default -> Character.isSpaceChar(c);
    };
  }

  @Override
  public int LA(int ahead) {
    int at = ahead > 0 ? index + ahead - 1 : index + ahead;
    if (at < 0 || at >= size) {
      return EOF;
    }
    char c = text.charAt(at);
    return (c >= ' ' && c < 0x80) || c == '\n' || c == '\r' ? c : standIn(c, at);
  }

  private int standIn(char c, int at) {
    int codePoint =
        Character.isLowSurrogate(c) ? text.codePointBefore(at + 1) : text.codePointAt(at);
    if (Character.isLetter(codePoint)) {
      return '_';
    }
    if (isSpace(codePoint)) {
      return ' ';
    }
    return switch (Character.getType(codePoint)) {
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.DECIMAL_DIGIT_NUMBER ->
          c >= FIRST_ACCENT && c <= LAST_ACCENT ? c : FIRST_ACCENT;
      default -> c == GREEK_QUESTION_MARK ? ';' : c;
    };
  }

  /** Moves past the usual white space, which the lexer would take several times as long over. */
  void skipBlanks() {
    while (index < size && (text.charAt(index) == ' ' || text.charAt(index) == '\n')) {
      index++;
    }
  }

  /** Moves on to just before the next line end. */
  void skipLine() {
    while (index < size && text.charAt(index) != '\n' && text.charAt(index) != '\r') {
      index++;
    }
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int offset) {
    index = offset;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public String getText(Interval interval) {
    return text.substring(interval.a, Math.min(size, interval.b + 1));
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}

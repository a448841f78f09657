package org.implang.source;

/**
 * The part of a source line that an excerpt shows: all of it, or of a long line the stretch around
 * a point. Its cost does not depend on the length of the line.
 *
 * @param from the offset of the first character shown
 * @param to the offset just past the last
 */
record LineWindow(Source source, int line, int from, int to) {
  private static final int WHOLE_LINE_COLUMNS = 120;
  private static final int COLUMNS_BEFORE = 40;
  private static final int COLUMNS_AFTER = 60;
  private static final String TAB = "    ";
  private static final String CUT = "...";
  private static final char CTRL_Z = 0x1A;

  static LineWindow around(Source source, int line, int point) {
    String text = source.text();
    int start = source.lineStart(line);
    int end = source.lineEnd(line);
    if (end == text.length() && end > start && text.charAt(end - 1) == CTRL_Z) {
      end--;
    }
    if (advance(text, start, end, WHOLE_LINE_COLUMNS) == end) {
      return new LineWindow(source, line, start, end);
    }
    int centre = Math.min(point, end);
    int from = retreat(text, centre, start, COLUMNS_BEFORE);
    return new LineWindow(source, line, from, advance(text, centre, end, COLUMNS_AFTER));
  }

  boolean shows(int offset) {
    return offset >= from && (offset < to || !isCutAfter());
  }

  String text() {
    return (upTo(to) + (isCutAfter() ? CUT : "")).stripTrailing();
  }

  /** How many columns of {@link #text()} come before an offset. */
  int columnOf(int offset) {
    return TerminalText.width(upTo(Math.min(offset, to)));
  }

  private String upTo(int offset) {
    String shown = source.text().substring(from, offset).replace("\t", TAB);
    return (from > source.lineStart(line) ? CUT : "") + TerminalText.safe(shown);
  }

  private boolean isCutAfter() {
    int end = source.lineEnd(line);
    return to < end && !(to == end - 1 && source.text().charAt(to) == CTRL_Z);
  }

  private static int advance(String text, int from, int limit, int columns) {
    int offset = from;
    for (int left = columns; offset < limit && left > 0; ) {
      int c = text.codePointAt(offset);
      left -= cost(c);
      offset += Character.charCount(c);
    }
    return offset;
  }

  private static int retreat(String text, int from, int limit, int columns) {
    int offset = from;
    for (int left = columns; offset > limit && left > 0; ) {
      int c = text.codePointBefore(offset);
      left -= cost(c);
      offset -= Character.charCount(c);
    }
    return offset;
  }

  /** At least 1, so that a run of combining marks is cut too. */
  private static int cost(int c) {
    return c == '\t' ? TAB.length() : Math.max(1, TerminalText.width(c));
  }
}

package org.implang.print;

import java.text.Normalizer;
import org.implang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns of many spans. Each is counted from the one before, since counting from the
 * start of a very long line would be quadratic.
 */
final class Columns {
  private @Nullable Span last;
  private int lastColumn;

  int of(Span span) {
    if (last != null && last.source() == span.source() && last.line() == span.line()) {
      int from = Math.min(last.start(), span.start());
      int to = Math.max(last.start(), span.start());
      String between = span.source().text().substring(from, to);
      String composed = Normalizer.normalize(between, Normalizer.Form.NFC);
      int distance = composed.codePointCount(0, composed.length());
      lastColumn += span.start() < last.start() ? -distance : distance;
    } else {
      lastColumn = span.column();
    }
    last = span;
    return lastColumn;
  }

  /** As {@code LINE:COLUMN}. */
  String place(Span span) {
    return span.line() + ":" + of(span);
  }
}

package org.implang.trace;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.implang.source.Source;
import org.implang.source.Span;

/**
 * The columns of steps. Each is counted from the nearest known one to its left, so that a program
 * on one long line takes linear time.
 */
final class Columns {
  private final NavigableMap<Integer, Integer> byOffset = new TreeMap<>();

  /** As {@link Span#column}, for the start of a token. */
  int of(Span place) {
    Source source = place.source();
    byOffset.putIfAbsent(source.lineStart(place.line()), 1);
    Map.Entry<Integer, Integer> known = requireNonNull(byOffset.floorEntry(place.start()));
    String between = source.text().substring(known.getKey(), place.start());
    String composed = Normalizer.normalize(between, Normalizer.Form.NFC);
    int column = known.getValue() + composed.codePointCount(0, composed.length());
    byOffset.put(place.start(), column);
    return column;
  }
}

package org.implang.check;

import org.implang.source.Span;

/** Questions about places. */
final class Spans {
  private Spans() {}

  static boolean contains(Span outer, Span inner) {
    return outer.source().equals(inner.source())
        && outer.start() <= inner.start()
        && inner.end() <= outer.end();
  }
}

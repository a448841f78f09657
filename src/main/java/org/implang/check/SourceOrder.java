package org.implang.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.implang.source.Diagnostic;
import org.implang.source.Source;
import org.implang.source.Span;

/** Orders diagnostics as a reader meets them, after those about the command line. */
final class SourceOrder implements Comparator<Diagnostic> {
  private final Source source;

  private SourceOrder(Source source) {
    this.source = source;
  }

  static List<Diagnostic> sorted(List<Diagnostic> diagnostics, Source source) {
    List<Diagnostic> sorted = new ArrayList<>(diagnostics);
    sorted.sort(new SourceOrder(source));
    return sorted;
  }

  @Override
  public int compare(Diagnostic a, Diagnostic b) {
    return Integer.compare(position(a.span(), source), position(b.span(), source));
  }

  static int position(Span span, Source source) {
    return span.source().equals(source) ? span.start() : -1;
  }
}

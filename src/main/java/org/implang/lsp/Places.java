package org.implang.lsp;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.implang.source.Diagnostic.Edit;
import org.implang.source.Source;
import org.implang.source.Span;

/** Converts between spans and the protocol's places, which count lines and UTF-16 units from 0. */
final class Places {
  private Places() {}

  /** A position past the end of its line, or of the text, means that end. */
  static int offset(Source source, Position position) {
    if (position.getLine() >= source.lineCount()) {
      return source.text().length();
    }
    int line = Math.max(position.getLine(), 0) + 1;
    int start = source.lineStart(line);
    return start + Math.min(Math.max(position.getCharacter(), 0), source.lineEnd(line) - start);
  }

  static Span span(Source source, Range range) {
    int start = offset(source, range.getStart());
    int end = offset(source, range.getEnd());
    return source.span(Math.min(start, end), Math.max(start, end));
  }

  static Position position(Source source, int offset) {
    int line = source.lineAt(offset);
    return new Position(line - 1, offset - source.lineStart(line));
  }

  static Range range(Span span) {
    return new Range(position(span.source(), span.start()), position(span.source(), span.end()));
  }

  static Location location(Span span) {
    return new Location(span.source().name(), range(span));
  }

  /** Edits, all of them in one source. */
  static WorkspaceEdit workspaceEdit(List<Edit> edits) {
    List<TextEdit> changes =
        edits.stream().map(edit -> new TextEdit(range(edit.span()), edit.replacement())).toList();
    return new WorkspaceEdit(Map.of(edits.get(0).span().source().name(), changes));
  }
}

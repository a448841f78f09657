package org.implang.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** A text in the editor. It counts places by itself, so as to check the server's counting. */
record Buffer(String uri, String text, Position cursor) {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  static Buffer of(String uri, String marked) {
    String[] lines = LINE_END.split(marked.substring(0, Math.max(marked.indexOf('‸'), 0)), -1);
    return new Buffer(
        uri,
        marked.replace("‸", ""),
        new Position(lines.length - 1, lines[lines.length - 1].length()));
  }

  TextDocumentIdentifier id() {
    return new TextDocumentIdentifier(uri);
  }

  String textOf(Range range) {
    return text.substring(offset(range.getStart()), offset(range.getEnd()));
  }

  /** The text with «marks» around the ranges. */
  String marking(Stream<Range> ranges) {
    return edited(ranges.map(range -> new TextEdit(range, "«" + textOf(range) + "»")).toList());
  }

  String edited(WorkspaceEdit edit) {
    return edited(Objects.requireNonNull(edit.getChanges().get(uri)));
  }

  String edited(List<? extends TextEdit> edits) {
    List<TextEdit> inOrder = new ArrayList<>(edits);
    inOrder.sort(Comparator.comparingInt(edit -> offset(edit.getRange().getStart())));
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (TextEdit edit : inOrder) {
      result.append(text, copied, offset(edit.getRange().getStart())).append(edit.getNewText());
      copied = offset(edit.getRange().getEnd());
    }
    return result + text.substring(copied);
  }

  private int offset(Position position) {
    int[] ends = LINE_END.matcher(text).results().mapToInt(end -> end.end()).toArray();
    return (position.getLine() == 0 ? 0 : ends[position.getLine() - 1]) + position.getCharacter();
  }
}

package org.implang.lsp;

import java.util.List;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.implang.source.Code;
import org.implang.source.Diagnostic;

/** Puts a diagnostic in the protocol's terms. */
final class Diagnostics {
  private Diagnostics() {}

  static org.eclipse.lsp4j.Diagnostic of(Diagnostic diagnostic) {
    var shown =
        new org.eclipse.lsp4j.Diagnostic(
            Places.range(diagnostic.span()),
            message(diagnostic),
            diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "imp",
            diagnostic.code().title());
    if (!diagnostic.related().isEmpty()) {
      shown.setRelatedInformation(diagnostic.related().stream().map(Diagnostics::related).toList());
    }
    if (diagnostic.code() == Code.UNREACHABLE_CODE) {
      shown.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return shown;
  }

  /** The first line is the message of {@code imp check}; the rest is what its excerpt adds. */
  private static String message(Diagnostic diagnostic) {
    StringBuilder text = new StringBuilder(diagnostic.message());
    if (!diagnostic.label().isEmpty()) {
      text.append('\n').append(diagnostic.label());
    }
    for (String note : diagnostic.notes()) {
      text.append("\nnote: ").append(note);
    }
    if (diagnostic.help() != null) {
      text.append("\nhelp: ").append(diagnostic.help());
    }
    return text.toString();
  }

  private static DiagnosticRelatedInformation related(Diagnostic.Label label) {
    return new DiagnosticRelatedInformation(Places.location(label.span()), label.text());
  }
}

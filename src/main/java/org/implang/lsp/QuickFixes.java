package org.implang.lsp;

import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.implang.source.Diagnostic;
import org.implang.source.Span;

/** Offers the exact edits that diagnostics carry. */
final class QuickFixes {
  private QuickFixes() {}

  /** Those for whole lines, since a cursor seldom stands just where a semicolon is missing. */
  static List<CodeAction> in(Document document, Range range, CodeActionContext context) {
    if (context.getOnly() != null && !context.getOnly().contains(CodeActionKind.QuickFix)) {
      return List.of();
    }
    Span asked = Places.span(document.source(), range);
    return document.diagnostics().stream()
        .filter(diagnostic -> !diagnostic.fix().isEmpty() && shareLine(diagnostic.span(), asked))
        .map(QuickFixes::action)
        .toList();
  }

  private static boolean shareLine(Span a, Span b) {
    return a.line() <= b.endLine() && b.line() <= a.endLine();
  }

  private static CodeAction action(Diagnostic diagnostic) {
    CodeAction action = new CodeAction(title(diagnostic));
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(Diagnostics.of(diagnostic)));
    action.setIsPreferred(true);
    action.setEdit(Places.workspaceEdit(diagnostic.fix()));
    return action;
  }

  private static String title(Diagnostic diagnostic) {
    String help = Objects.requireNonNullElse(diagnostic.help(), "mend: " + diagnostic.message());
    String line = help.replaceAll("\\s*\n\\s*", " ");
    return Character.toUpperCase(line.charAt(0)) + line.substring(1);
  }
}

package org.implang.syntax;

import java.util.List;
import org.implang.ast.ParsedProgram;
import org.implang.source.Code;
import org.implang.source.Diagnostic;

/** Words the first mistake, and keeps the items before it. */
final class Recovery {
  private Recovery() {}

  static Parsed<ParsedProgram> program(Scan scan, Stuck mistake) {
    var item = mistake.rule();
    while (item.getParent() != null) {
      item = item.getParent();
    }
    TokenList code = scan.code();
    TokenList before = new TokenList(code.source());
    for (int i = 0; i < item.start.getTokenIndex(); i++) {
      before.add(code.written(i), code.role(i), code.start(i), code.end(i));
    }
    before.add(Role.END_OF_FILE, Role.END_OF_FILE, 0, 0);
    ParsedProgram tree = ProgramBuilder.build(before, scan.comments()).tree();
    return new Parsed<>(tree, List.of(expression(code, mistake)));
  }

  static Diagnostic expression(TokenList tokens, Stuck mistake) {
    int at = mistake.index() + (tokens.role(mistake.index()) == Role.IMPLIED_SEMICOLON ? 1 : 0);
    if (tokens.role(at) == Role.NAME && tokens.role(at + 1).isAssignmentSign() && at > 0) {
      if (mistake.rule() instanceof org.implang.syntax.generated.ImpParser.StatementContext) {
        var gap = tokens.source().span(tokens.end(at - 1), tokens.end(at - 1));
        return Diagnostic.of(Code.SYNTAX_ERROR, gap, "this statement has no ';'");
      }
    }
    String found = tokens.role(at) == Role.END_OF_FILE ? "the end" : "'" + tokens.text(at) + "'";
    return Diagnostic.of(Code.SYNTAX_ERROR, tokens.span(at), found + " cannot come here");
  }
}

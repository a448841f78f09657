package org.implang.cli;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import org.implang.ast.Expr;
import org.implang.ast.ParsedProgram;
import org.implang.ast.ParsedProgram.Style;
import org.implang.ast.Program;
import org.implang.ast.Stmt;
import org.implang.check.CheckOptions;
import org.implang.check.Checker;
import org.implang.compile.Engine;
import org.implang.driver.Stopped;
import org.implang.interpret.Host;
import org.implang.interpret.Input;
import org.implang.interpret.Limits;
import org.implang.optimize.Optimizer;
import org.implang.source.Source;
import org.implang.source.Span;
import org.implang.syntax.Syntax;
import org.implang.value.BinaryOp;
import org.implang.value.IntValue;
import org.implang.value.Type;

/**
 * Works ahead on another core. While the main thread sets up picocli, this sets up the lexer, which
 * learns its tables from what it reads. While that sets up the parser, this sets up the rest.
 */
final class WarmUp extends Thread {
  private static final Source SAMPLE = new Source("", "x = 1; while x < 9 do x = x + 1; end");
  private static final int LARGEST_LESSON = 4096;

  private final String[] args;

  WarmUp(String[] args) {
    this.args = args;
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      Syntax.tokens(lesson());
      runSample();
    } catch (IOException | UsageError | Stopped | RuntimeException | Error dropped) {
      // If the command meets the same trouble, it tells of it.
    }
  }

  /** Takes the tree of {@link #SAMPLE} through the passes, without the parser. */
  private static void runSample() {
    Span span = SAMPLE.span(0, 1);
    Expr.Variable x = Expr.Variable.unresolved("x", Type.UNDECLARED, span);
    Expr one = new Expr.Literal(IntValue.ONE, span);
    Expr nine = new Expr.Literal(new IntValue(9), span);
    Stmt step = new Stmt.Assign(x, new Expr.Binary(BinaryOp.ADD, x, one, span), span);
    Stmt loop = new Stmt.While(new Expr.Binary(BinaryOp.LESS, x, nine, span), List.of(step), span);
    List<Stmt> body = List.of(new Stmt.Assign(x, one, span), loop);
    Style style = new Style(false, false, List.of());
    ParsedProgram tree = new ParsedProgram(SAMPLE, List.of(), body, null, style);
    Program checked = Checker.check(tree, new CheckOptions(null, List.of())).program();
    Host host = new Host(new Input(Reader.nullReader()), Writer.nullWriter(), Limits.DEFAULT);
    Engine.AUTO.interpreter(Optimizer.optimize(checked, 2).program(), host).run();
  }

  /** Only a guess at the program: nothing depends on it but the speed. */
  private Source lesson() throws IOException, UsageError, Stopped {
    for (String word : args) {
      File file = new File(word);
      if (word.endsWith(".imp") && file.length() <= LARGEST_LESSON) {
        SourceFile program = SourceFile.readAtOnce(file, null);
        return program == null ? SAMPLE : program.decode().source();
      }
    }
    return SAMPLE;
  }
}

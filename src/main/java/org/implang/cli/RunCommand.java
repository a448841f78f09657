package org.implang.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.implang.Diagnostic;
import org.implang.Imp;
import org.implang.Program;
import org.implang.Result;
import org.implang.Result.StateFormat;
import picocli.CommandLine.Model.CommandSpec;

/** {@code imp run}. */
final class RunCommand implements Command {
  private final SourceOptions source = SourceOptions.file();
  private final LanguageOptions language = new LanguageOptions();
  private final LevelOption level = new LevelOption();
  private final Option engine =
      Option.choice(
          "--engine",
          "ENGINE",
          List.of("auto", "interpreter", "compiler"),
          "auto (the default), interpreter or compiler. Only the speed differs.");
  private final Option format =
      Option.choice(
          "--format",
          "FORMAT",
          List.of("text", "json", "store"),
          "text (the default), json, or store for an environment and a store.");
  private final Option noState = Option.flag("--no-state", "Print only what the program prints.");
  private final LimitOptions limits = new LimitOptions();

  @Override
  public CommandSpec spec() {
    return Specs.command(
        "run",
        "Run a program, then print its final state.",
        "imp run factorial.imp --set n=10",
        source,
        language,
        level,
        engine,
        format,
        noState,
        limits);
  }

  @Override
  public int run(Console console) throws IOException, UsageError {
    Imp imp = limits.applyTo(level.applyTo(language.imp())).withEngine(engine.choice());
    if (noState.isGiven()) {
      imp = imp.withoutState();
    }
    boolean asJson = format.choice().equals("json");
    Program program = source.one(console).program();
    Result result = asJson ? asJson(imp, program, console) : asText(imp, program, console);
    return ExitStatus.of(result.diagnostics());
  }

  private Result asText(Imp imp, Program program, Console console) throws UsageError {
    Reporter reporter = new Reporter(console);
    Result result = imp.run(program, console.reader(), console.out(), reporter);
    if (showsState(result)) {
      boolean asStore = format.choice().equals("store");
      result = result.writeState(console.out(), asStore ? StateFormat.STORE : StateFormat.TEXT);
    }
    reporter.reportTheRestOf(result.diagnostics());
    return result;
  }

  /** The output streams, so it comes first and the verdict last. */
  private Result asJson(Imp imp, Program program, Console console) throws IOException {
    Writer out = console.out();
    JsonReport.Output printed = new JsonReport.Output(out);
    Result result = imp.run(program, console.reader(), printed, warning -> {});
    printed.close();
    out.write(", \"state\": ");
    if (showsState(result)) {
      result = result.writeState(out, StateFormat.JSON);
    } else {
      out.write("null");
    }
    out.write(", " + JsonReport.verdict(result.ok(), result.diagnostics()) + "}\n");
    return result;
  }

  private boolean showsState(Result result) {
    return result.ok() && !noState.isGiven();
  }

  /** Shows the warnings before the program starts, and remembers how many they were. */
  private static final class Reporter implements Consumer<Diagnostic> {
    private final Console console;
    private int reported;

    Reporter(Console console) {
      this.console = console;
    }

    @Override
    public void accept(Diagnostic diagnostic) {
      console.report(diagnostic);
      reported++;
    }

    void reportTheRestOf(List<Diagnostic> all) {
      all.subList(reported, all.size()).forEach(this);
    }
  }
}

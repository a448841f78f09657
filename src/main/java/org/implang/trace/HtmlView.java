package org.implang.trace;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.implang.ast.Expr;
import org.implang.ast.Function;
import org.implang.source.Diagnostic;
import org.implang.source.DiagnosticRenderer;
import org.implang.source.Source;
import org.implang.source.TerminalText;
import org.implang.value.Fault;
import org.jspecify.annotations.Nullable;

/** One self-contained page: the template, with its style, its script and the run as JSON. */
final class HtmlView implements View {
  private static final int MOST_MEGABYTES = 64;
  private static final int MOST_OUTPUT_OF_STEP = 20_000;
  private static final Pattern SLOT = Pattern.compile("/\\* include (\\S+) \\*/");

  /** Escapes {@code <} too, so that no text can end the page's script element. */
  private final Gson gson = new Gson();

  private final Source source;
  private final Page out;
  private final ValueTable values = new ValueTable();
  private final List<String> steps = new ArrayList<>();

  /** The name of the function that a step calls, by the step's index. */
  private final Map<Integer, String> calls = new LinkedHashMap<>();

  private long size;

  HtmlView(Source source, Page out) {
    this.source = source;
    this.out = out;
  }

  @Override
  public void step(Step step) {
    if (size + values.size() > (long) MOST_MEGABYTES << 20) {
      throw Fault.limit("this page would be larger than the limit of " + MOST_MEGABYTES + " MB")
          .withHelp("trace a smaller input, or use --format table, steps or json");
    }
    StringJoiner changed = new StringJoiner(",", "[", "]");
    for (Change change : step.changes()) {
      changed.add(
          "[" + gson.toJson(change.variable().name()) + "," + values.cell(change.value()) + "]");
    }
    String json =
        String.format(
            "{\"rule\":\"%s\",\"line\":%s,\"depth\":%s,\"text\":%s,\"effect\":%s,\"changed\":%s,\"output\":%s}",
            step.rule().title(),
            step.line(),
            step.depth(),
            gson.toJson(TerminalText.safe(Listing.shorten(step.text()))),
            gson.toJson(TerminalText.safe(step.effect())),
            changed,
            gson.toJson(TerminalText.shorten(step.output(), MOST_OUTPUT_OF_STEP)));
    steps.add(json);
    size += json.length();
  }

  @Override
  public void entered(Expr.Call call, Function function) {
    calls.put(steps.size() - 1, function.name());
  }

  @Override
  public void finish(@Nullable Diagnostic error) {
    String template = Page.resource("trace.html");
    Matcher slot = SLOT.matcher(template);
    int written = 0;
    while (slot.find()) {
      out.write(template.substring(written, slot.start()));
      if (slot.group(1).equals("run")) {
        writeRun(error);
      } else {
        out.include(slot.group(1));
      }
      written = slot.end();
    }
    out.write(template.substring(written));
  }

  /** The script's type {@code Run} describes this object. */
  private void writeRun(@Nullable Diagnostic error) {
    out.line("{\"name\":" + gson.toJson(source.name()) + ",");
    out.line("\"source\":" + gson.toJson(source.text()) + ",");
    out.line(
        "\"error\":"
            + gson.toJson(error == null ? "" : DiagnosticRenderer.render(error, false))
            + ",");
    out.line("\"errorLine\":" + (error == null ? 0 : error.span().line()) + ",");
    out.line("\"calls\":" + gson.toJson(calls) + ",");
    writeList("steps", steps);
    out.line(",");
    writeList("table", values.entries());
    out.line("}");
  }

  private void writeList(String name, Iterable<String> items) {
    out.write("\"" + name + "\":[");
    String separator = "\n";
    for (String item : items) {
      out.write(separator + item);
      separator = ",\n";
    }
    out.write("]");
  }
}

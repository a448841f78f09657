package org.implang.trace;

import java.util.StringJoiner;
import org.implang.print.Json;

/** A JSON object for each step, one a line, with the whole value of each variable that it set. */
final class JsonView implements View {
  private final Page out;
  private final Columns columns = new Columns();

  JsonView(Page out) {
    this.out = out;
  }

  /** A line is made whole before it is written, so that an error cannot leave half of one. */
  @Override
  public void step(Step step) {
    StringJoiner changed = new StringJoiner(", ", "{", "}");
    for (Change change : step.changes()) {
      changed.add(Json.quoted(change.variable().name()) + ": " + Json.text(change.value()));
    }
    out.line(
        new StringJoiner(", ", "{", "}")
            .add("\"step\": " + step.number())
            .add("\"rule\": " + Json.quoted(step.rule().title()))
            .add("\"line\": " + step.line())
            .add("\"column\": " + (step.place() == null ? 0 : columns.of(step.place())))
            .add("\"depth\": " + step.depth())
            .add("\"text\": " + Json.quoted(step.text()))
            .add("\"changed\": " + changed)
            .add("\"output\": " + Json.quoted(step.output()))
            .toString());
  }
}

package org.implang.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of commands. */
final class Commands {
  private Commands() {}

  /** In the order of {@code imp --help}. */
  static List<Command> all() {
    List<Command> all = new ArrayList<>();
    all.add(new RunCommand());
    all.add(new CheckCommand());
    all.add(new OptimizeCommand());
    all.add(new ReplCommand());
    all.add(new TraceCommand());
    all.add(new FmtCommand());
    all.add(new ExplainCommand());
    all.add(new LspCommand());
    all.add(new CompletionCommand());
    return all;
  }

  static @Nullable Command named(String name) {
    if (name.equals("run")) {
      return new RunCommand(); // It starts sooner without the others.
    }
    for (Command command : all()) {
      if (command.spec().name().equals(name)) {
        return command;
      }
    }
    return null;
  }
}

package org.implang.repl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jline.reader.impl.history.DefaultHistory;
import org.jspecify.annotations.Nullable;

/** History kept between runs. Where its file cannot be used, it lasts for this run, silently. */
final class HistoryFile extends DefaultHistory {
  /** The file in the user's state folder, or null if there is no such place. */
  static @Nullable Path in(Map<String, String> environment) {
    try {
      for (String variable : List.of("XDG_STATE_HOME", "LOCALAPPDATA")) {
        Path folder = Path.of(environment.getOrDefault(variable, ""));
        if (folder.isAbsolute()) {
          return folder.resolve("imp/history");
        }
      }
      Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
      return home.isAbsolute() ? home.resolve(".local/state/imp/history") : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  @Override
  public void load() {
    try {
      super.load();
    } catch (IOException | UncheckedIOException | IllegalArgumentException unusable) {
      // It starts empty; JLine would log a stack trace.
    }
  }

  @Override
  public void save() {
    try {
      super.save();
    } catch (IOException | UncheckedIOException | IllegalArgumentException unusable) {
      // It stays in memory.
    }
  }
}

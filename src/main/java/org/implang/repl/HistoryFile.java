package org.implang.repl;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the history is kept between runs. */
final class HistoryFile {
  private HistoryFile() {}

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
}

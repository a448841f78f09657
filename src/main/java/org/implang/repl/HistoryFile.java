package org.implang.repl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jline.reader.impl.history.DefaultHistory;
import org.jspecify.annotations.Nullable;

/** History kept between runs. Where its file cannot be used, it lasts for this run. */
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

  /**
   * JLine recovers from the checked exception, but not from this one for bytes that are no text.
   */
  @Override
  public void load() throws IOException {
    try {
      super.load();
    } catch (UncheckedIOException notText) {
      throw new IOException(notText);
    }
  }

  @Override
  public void save() throws IOException {
    try {
      super.save();
    } catch (UncheckedIOException notText) {
      throw new IOException(notText);
    }
  }
}

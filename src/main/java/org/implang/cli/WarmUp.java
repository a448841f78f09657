package org.implang.cli;

import java.io.File;
import java.io.IOException;
import org.implang.driver.Pipeline;
import org.implang.driver.Stopped;
import org.implang.source.Source;

/**
 * Sets up ANTLR, and then the other passes, on another core while the main thread sets up picocli.
 * ANTLR learns its tables from what it reads, so the best lesson is the user's own program.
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
      Pipeline.DEFAULT.prepare(lesson(), 2);
    } catch (IOException | UsageError | Stopped | RuntimeException | Error dropped) {
      // If the command meets the same trouble, it tells of it.
    }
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

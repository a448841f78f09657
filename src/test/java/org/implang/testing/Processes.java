package org.implang.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.implang.testing.Cli.Outcome;

/** Runs the packaged {@code imp}, and other commands, as processes. */
public final class Processes {
  public static final Path IMP = Path.of("target/imp/bin/imp").toAbsolutePath();
  public static final String JAVA = Path.of(System.getProperty("java.home"), "bin/java").toString();

  private static final int PATIENCE_SECONDS = 120;

  private Processes() {}

  public static ProcessBuilder imp(String... args) {
    List<String> words = new ArrayList<>(List.of(args));
    words.add(0, IMP.toString());
    return command(words.toArray(String[]::new));
  }

  /** A shell script that runs in a folder, with the packaged {@code imp} on its path. */
  public static ProcessBuilder script(Path folder, String script) {
    ProcessBuilder builder = command("sh", "-c", script).directory(folder.toFile());
    builder.environment().merge("PATH", IMP.getParent().toString(), (old, bin) -> bin + ":" + old);
    return builder;
  }

  /** It gets the Java of the tests, and none of the options in their environment. */
  public static ProcessBuilder command(String... words) {
    ProcessBuilder builder = new ProcessBuilder(words);
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPT(ION)?S|NO_COLOR"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  /** Runs it to its end, with no input. */
  public static Outcome run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    process.getOutputStream().close();
    return finish(process);
  }

  /** Waits for the end, and gathers whatever output has not been read. */
  public static Outcome finish(Process process) throws InterruptedException {
    CompletableFuture<String> out = readAll(process.getInputStream());
    CompletableFuture<String> err = readAll(process.getErrorStream());
    try {
      assertThat(process.waitFor(PATIENCE_SECONDS, SECONDS)).as("the process ends").isTrue();
      return new Outcome(process.exitValue(), out.join(), err.join());
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private static CompletableFuture<String> readAll(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new String(stream.readAllBytes(), UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> new Thread(task).start());
  }
}

package org.implang;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.implang.testing.Processes.JAVA;
import static org.implang.testing.Processes.command;
import static org.implang.testing.Processes.run;
import static org.implang.testing.Processes.script;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Parser;
import org.implang.testing.Cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;

/** Runs the examples of the pages on the API and on grading. */
@DisabledOnOs(OS.WINDOWS)
class GuidesIT {
  @TempDir private Path folder;

  @Test
  void theApiExampleNeedsOnlyTheRequiredLibraries() throws Exception {
    assertThat(java(block("docs/api.md", "java")))
        .isEqualTo(new Outcome(0, block("docs/api.md", "text"), ""));
  }

  @Test
  void theRecipeSurvivesEveryKindOfSubmission() throws Exception {
    write("grade.sh", block("docs/grading.md", "sh"));
    write("tests/big.in", "40 2");
    write("tests/big.out", "42\n");
    write("tests/zero.in", "7 0");
    write("tests/zero.out", "7\n");
    write("submissions/chatty.imp", "i = 0; while i >= 0 do print(i); i = i + 1; end");
    write("submissions/endless.imp", "i = 0; while i >= 0 do i = i + 1; end");
    write("submissions/greedy.imp", "v = [1]; while length(v) > 0 do v = v # v; end");
    write("submissions/right one.imp", "print(read() + read());");
    write("submissions/typo.imp", "print(read() + );");
    write("submissions/wrong.imp", "print(read() - read());");
    assertThat(run(script(folder, "sh grade.sh submissions tests")))
        .isEqualTo(new Outcome(0, block("docs/grading.md", "text"), ""));
  }

  @Test
  void theGraderOnTheApiScoresEachSubmission() throws Exception {
    write("submissions/endless.imp", "f = 1; while n > 0 do f = f * 1; end");
    write("submissions/right.imp", "f = 1; while n > 0 do f = f * n; n = n - 1; end");
    write("submissions/typo.imp", "f = ;");
    assertThat(java(block("docs/grading.md", "java"), "submissions"))
        .isEqualTo(new Outcome(0, "endless.imp\t1/3\nright.imp\t3/3\ntypo.imp\t0/3\n", ""));
  }

  /** Runs a source file with the class path that a dependent project gets. */
  private Outcome java(String source, String... args) throws Exception {
    write("Example.java", source);
    String classPath =
        Stream.of(Imp.class, Parser.class, ClassWriter.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation().toString())
            .map(location -> Path.of(URI.create(location)).toString())
            .collect(joining(File.pathSeparator));
    ProcessBuilder java = command(JAVA, "-cp", classPath, "Example.java");
    java.command().addAll(List.of(args));
    return run(java.directory(folder.toFile()));
  }

  /** The first fenced block in a language. */
  private static String block(String page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
        .matcher(Files.readString(Path.of(page)))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}

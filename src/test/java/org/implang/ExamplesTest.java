package org.implang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.implang.testing.Cli;
import org.implang.testing.Cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Beside each example, {@code NAME.out} is its output, and {@code NAME.in} any input. */
class ExamplesTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      return files.filter(file -> file.toString().endsWith(".imp")).sorted().toList();
    }
  }

  private static Path beside(Path example, String ending) {
    return Path.of(example.toString().replaceFirst("\\.imp$", ending));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void givesItsOutput(Path example) throws IOException {
    Path input = beside(example, ".in");
    String stdin = Files.exists(input) ? Files.readString(input) : "";
    assertThat(Cli.impWithInput(stdin, "run", example.toString()))
        .isEqualTo(new Outcome(0, Files.readString(beside(example, ".out")), ""));
  }

  @Test
  void noneHasAWarning() {
    Outcome outcome = Cli.imp("check", "--strict", "examples");
    assertThat(outcome.status()).as(outcome.err()).isZero();
  }

  @Test
  void allAreFormatted() {
    Outcome outcome = Cli.imp("fmt", "--check", "examples");
    assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
  }
}

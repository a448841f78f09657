package org.implang.interpret;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.implang.testing.Cli;
import org.implang.testing.Snapshots;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class RunTimeErrorsTest {
  @TestFactory
  Stream<DynamicTest> everyErrorHasOneTextOnEveryEngine() {
    return Snapshots.of(
        "run-time-errors",
        program -> {
          String text = errorOf(program, "interpreter");
          assertThat(errorOf(program, "compiler")).isEqualTo(text);
          return text;
        });
  }

  private static String errorOf(String program, String engine) {
    return Cli.imp(
            "run",
            "-O0",
            "--max-steps=50000",
            "--max-output=100",
            "--engine",
            engine,
            "-e",
            program)
        .err();
  }
}

package org.implang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.implang.testing.Case;
import org.implang.testing.Cli;
import org.implang.testing.Cli.Outcome;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every case through the command line, at every level of optimization, on every engine. */
class ConformanceTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @TestFactory
  Stream<DynamicTest> cases() {
    List<Case> cases = Case.all();
    assertThat(cases).isNotEmpty();
    return cases.stream()
        .map(
            c ->
                dynamicTest(c.title(), () -> assertTimeoutPreemptively(PATIENCE, () -> verify(c))));
  }

  private static void verify(Case c) {
    for (String level : levelsFor(c)) {
      for (String engine : List.of("interpreter", "compiler", "auto")) {
        // The case's own arguments come last, and so win.
        List<String> args = new ArrayList<>(List.of("run", level, "--engine", engine));
        args.addAll(c.args());
        String description = c.title() + " " + args;
        args.addAll(List.of("-e", c.program()));
        verify(c, Cli.impWithInput(c.stdin(), args.toArray(String[]::new)), description);
      }
    }
  }

  /** A case may name its level, and {@code -O0} runs the loops that the others refuse. */
  private static List<String> levelsFor(Case c) {
    if (c.args().stream().anyMatch(arg -> arg.startsWith("-O"))) {
      return List.of("-O2");
    }
    return c.error().startsWith("InfiniteLoop")
        ? List.of("-O1", "-O2")
        : List.of("-O0", "-O1", "-O2");
  }

  private static void verify(Case c, Outcome outcome, String description) {
    String context = description + "\n" + outcome.err();
    if (!c.error().isEmpty()) {
      String first =
          outcome.err().lines().filter(line -> line.contains(": error[")).findFirst().orElse("");
      assertThat(first).as("%s", context).containsPattern(headline("error", c.error()));
    }
    if (!c.warning().isEmpty()) {
      assertThat(outcome.err()).as("%s", context).containsPattern(headline("warning", c.warning()));
    }
    int status = c.error().isEmpty() ? 0 : c.error().startsWith("LimitExceeded") ? 3 : 1;
    assertThat(outcome.status()).as("%s", context).isEqualTo(status);
    assertThat(outcome.out().replaceFirst("\n+\\z", "")).as("%s", context).isEqualTo(c.stdout());
  }

  /** The pattern for an expectation such as {@code DivisionByZero 2} or {@code ... 2:5}. */
  private static String headline(String severity, String expected) {
    String[] nameAndPlace = expected.strip().split("\\s+", 3);
    String place = nameAndPlace[1] + (nameAndPlace[1].contains(":") ? "" : ":\\d+");
    return "(?m)^[^:\n]*:" + place + ": " + severity + "\\[" + nameAndPlace[0] + "]";
  }
}

package org.implang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.implang.testing.Cli.imp;

import org.implang.testing.Cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizeCommandTest {
  @ParameterizedTest
  @CsvSource({
    "-O0, x = 2 * 3;",
    "-O1, x = 6;",
    "--explain, 2 * 3  =>  6",
    "--dump-ast, Assign",
    "--dump-ast --format json, \"node\"",
    "--dump-ast --format dot, digraph"
  })
  void printsTheListingThatIsAskedFor(String options, String expected) {
    Outcome outcome = imp(("optimize -e x=2*3 " + options).split(" ", -1));
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out()).contains(expected).endsWith("\n");
  }

  @Test
  void printsNothingOfAProgramThatIsRefused() {
    Outcome outcome = imp("optimize", "-e", "while true do skip; end");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("error[InfiniteLoop]");
  }
}

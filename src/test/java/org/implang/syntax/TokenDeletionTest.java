package org.implang.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.implang.source.Diagnostic;
import org.implang.source.Source;
import org.junit.jupiter.api.Test;

/** Measures how well errors match mistakes, by deleting each token of the examples in turn. */
class TokenDeletionTest {
  @Test
  void aLostTokenGivesOneErrorNearIt() {
    int broken = 0;
    int single = 0;
    int near = 0;
    for (Source example : Examples.all()) {
      for (Token token : Examples.code(example)) {
        List<Diagnostic> errors = Syntax.parse(Examples.replacing(token, " ")).errors();
        if (!errors.isEmpty()) {
          broken++;
          single += errors.size() == 1 ? 1 : 0;
          near += Math.abs(errors.get(0).span().line() - token.span().line()) <= 1 ? 1 : 0;
        }
      }
    }
    System.out.printf(
        "%d deletions break a program: %d give one error, %d have the first within a line%n",
        broken, single, near);
    assertThat(broken).isGreaterThan(1_000);
    assertThat(100.0 * single / broken)
        .as("percent with exactly one error")
        .isGreaterThanOrEqualTo(90);
    assertThat(100.0 * near / broken).as("percent within one line").isGreaterThanOrEqualTo(90);
  }
}

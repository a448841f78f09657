package org.implang.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgramGeneratorTest {
  @Test
  void aSeedAlwaysGivesTheSameProgram() {
    assertThat(ProgramGenerator.generate(7))
        .isEqualTo(ProgramGenerator.generate(7))
        .isNotEqualTo(ProgramGenerator.generate(15));
  }
}

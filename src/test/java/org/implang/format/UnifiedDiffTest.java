package org.implang.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.PatchFailedException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnifiedDiffTest {
  @Test
  void marksAMissingLineEnd() {
    assertThat(UnifiedDiff.of("a.imp", "a;\nb;", "a;\nb;\n"))
        .isEqualTo(
            """
            --- a.imp
            +++ a.imp
            @@ -1,2 +1,2 @@
             a;
            -b;
            \\ No newline at end of file
            +b;
            """);
  }

  @Test
  void endsANameThatHasASpaceWithATab() {
    assertThat(UnifiedDiff.of("a b.imp", "a\n", "b\n"))
        .startsWith("--- a b.imp\t\n+++ a b.imp\t\n");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.1, 0.6, 1})
  void aLongDiffTurnsOneTextIntoTheOther(double chance) throws PatchFailedException {
    Random random = new Random(1);
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      String line = random.nextInt(50) + "\n";
      before.append(line);
      after.append(random.nextDouble() < chance ? "new\n".repeat(random.nextInt(4)) : line);
    }
    String diff = UnifiedDiff.of("a.imp", before.toString(), after.toString());
    assertThat(
            UnifiedDiffUtils.parseUnifiedDiff(diff.lines().toList())
                .applyTo(before.toString().lines().toList()))
        .isEqualTo(after.toString().lines().toList());
  }
}

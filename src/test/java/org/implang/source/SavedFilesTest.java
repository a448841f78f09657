package org.implang.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.implang.testing.Cli;
import org.implang.testing.Cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a program was saved, it gives the same state, and an error the same place. */
class SavedFilesTest {
  private static final String PROGRAM = "// café\nperché\u00A0= ‘è’;\nn = 7 – 2;";

  @TempDir Path folder;

  private Outcome run(String text, String encoding) throws IOException {
    Path file = Files.write(folder.resolve("a b.imp"), text.getBytes(Charset.forName(encoding)));
    return Cli.imp("run", file.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void inEveryEncodingWithEveryLineEnd(String encoding) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text = PROGRAM.replace("\n", lineEnd);
      for (String last : List.of("", lineEnd, lineEnd + "\032")) {
        assertThat(run(text + last, encoding))
            .isEqualTo(new Outcome(0, "perché = 'è'\nn = 5\n", ""));
      }
      assertThat(run(text + " é = 1 div 0;", encoding).err())
          .contains(":3:16: error[DivisionByZero]");
    }
  }

  @Test
  void withAMarkAndDecomposedAccents() throws IOException {
    assertThat(run("\uFEFFe\u0301 = 1; n = é div 0;", "UTF-8").err())
        .contains(":1:12: error[DivisionByZero]");
  }
}

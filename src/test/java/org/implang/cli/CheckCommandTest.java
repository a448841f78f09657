package org.implang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.implang.testing.Cli.imp;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.implang.testing.Cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir private Path folder;

  @Test
  void aCleanProgramGetsOneLineAndIsNotRun() {
    assertThat(imp("check", "-e", "print(1);"))
        .isEqualTo(new Outcome(0, "", "no problems in <inline>\n"));
  }

  @Test
  void warningsFailOnlyWhenStrict() {
    assertThat(imp("check", "-e", "x = y;").status()).isZero();
    assertThat(imp("check", "-e", "x = y;", "--strict").status()).isEqualTo(1);
    assertThat(imp("check", "-e", "x = y;", "--strict", "--set", "y=1").status()).isZero();
  }

  @Test
  void aStaticErrorIsNotRepeatedAsAWarning() {
    assertThat(imp("check", "-e", "x = true + 1;", "--format", "short").err())
        .startsWith("<inline>:1:5: error[TypeMismatch]")
        .hasLineCount(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFolderIsCheckedPastBadFilesAndCycles() throws IOException {
    write("a.imp", "%PDF-1.4\n");
    Files.createSymbolicLink(folder.resolve("b.imp"), Path.of("b.imp"));
    write("c/d.shr", "x = ;");
    write("c/notes.txt", "not a program");
    Files.createSymbolicLink(folder.resolve("c/up"), Path.of(".."));
    write("e.imp", "f();");

    Outcome outcome = imp("check", folder.toString(), "--format", "short");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err().replace(folder + "/", "").lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("a.imp:1:1: error[SyntaxError]"),
            line -> assertThat(line).startsWith("imp: cannot read 'b.imp'"),
            line -> assertThat(line).startsWith("c/d.shr:1:5: error[SyntaxError]"),
            line -> assertThat(line).startsWith("e.imp:1:1: error[UnknownFunction]"));
  }

  @Test
  void jsonIsOneObjectForAllFiles() throws IOException {
    write("a.imp", "x = ;");
    write("b.imp", "x = y;");
    Outcome outcome = imp("check", folder.toString(), "--format", "json");
    JsonObject report = JsonParser.parseString(outcome.out()).getAsJsonObject();
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(report.keySet()).containsExactly("ok", "diagnostics");
    assertThat(report.get("ok").getAsBoolean()).isFalse();
    assertThat(report.getAsJsonArray("diagnostics"))
        .extracting(d -> d.getAsJsonObject().get("severity").getAsString())
        .containsExactly("error", "warning");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anAnnotationStaysOneCommandWhateverTheFileIsCalled() throws IOException {
    write("a,b:100%\n::notice.imp", "x = 1 % ;");
    assertThat(imp("check", folder.toString(), "--format", "github").out())
        .startsWith(
            "::error file="
                + folder
                + "/a%2Cb%3A100%25%0A%3A%3Anotice.imp"
                + ",line=1,col=9,endColumn=10,endLine=1,title=SyntaxError::")
        .contains("'%25'")
        .hasLineCount(1);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}

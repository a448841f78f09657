package org.implang.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the set-up of docs/editors.md in Neovim, where that is installed. */
@DisabledOnOs(OS.WINDOWS)
class NeovimTest {
  private static final String PATH = Objects.requireNonNullElse(System.getenv("PATH"), "");

  @Test
  void aFileIsFixedRenamedAndFormatted(@TempDir Path home)
      throws IOException, InterruptedException {
    assumeTrue(Stream.of(PATH.split(":", -1)).anyMatch(bin -> new File(bin, "nvim").canExecute()));
    Path program =
        Files.writeString(home.resolve("a b.imp"), "int total=6*7;\r\nprint('😀',totl);\r\n");
    Path out = home.resolve("out");
    Path err = home.resolve("err");

    Process neovim =
        neovim(home, program).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      neovim.getOutputStream().close();
      assertThat(neovim.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      neovim.destroy();
    }

    assertThat(neovim.exitValue()).as(Files.readString(err)).isZero();
    assertThat(Files.readString(out)).isEqualTo("int größe = 42");
    assertThat(Files.readString(program))
        .isEqualTo("int größe = 6 * 7;\r\nprint('😀', größe);\r\n");
  }

  private static ProcessBuilder neovim(Path home, Path program) throws IOException {
    String setUp = Files.readString(Path.of("docs/editors.md")).split("```(lua)?", -1)[1];
    Path init = Files.writeString(home.resolve("init.lua"), setUp);
    String imp =
        Client.impCommand().stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path launcher = Files.writeString(home.resolve("imp"), "#!/bin/sh\nexec " + imp + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();

    ProcessBuilder neovim =
        new ProcessBuilder(
            "nvim",
            "--headless",
            "-n",
            "-u",
            init.toString(),
            program.toString(),
            "-c",
            "luafile src/test/resources/lsp/neovim.lua");
    neovim.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
    neovim.environment().putAll(Map.of("HOME", home.toString(), "PATH", home + ":" + PATH));
    return neovim;
  }
}

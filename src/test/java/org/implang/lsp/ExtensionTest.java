package org.implang.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.implang.ast.Dialect;
import org.implang.value.Builtin;
import org.junit.jupiter.api.Test;

/** Keeps the word lists of the VS Code extension in step with the language. */
class ExtensionTest {
  @Test
  void itColoursEveryKeywordOfTheGrammar() throws IOException {
    String rules =
        Files.readString(Path.of("grammar/ImpLexer.g4")).replaceAll("(?m)^ \\*.*|// .*", "");
    List<String> keywords = found("'([a-z]{2,})'", rules).toList();
    assertThat(keywords).contains("while", "geq");
    assertThat(coloured("keywords")).containsExactlyInAnyOrderElementsOf(keywords);
  }

  @Test
  void itColoursEveryBuiltIn() throws IOException {
    assertThat(coloured("builtins"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Builtin.values()).map(Builtin::title).toList());
  }

  @Test
  void itOffersEveryDialect() throws IOException {
    JsonElement choices =
        read("package.json", "contributes", "configuration", "properties", "imp.dialect", "enum");
    assertThat(found("(\\w+)", choices.toString())).containsExactlyElementsOf(Dialect.titles());
  }

  private static Stream<String> coloured(String rule) throws IOException {
    String patterns = read("imp.tmLanguage.json", "repository", rule).toString();
    return found("b\\(([a-z|]+)\\)", patterns).flatMap(words -> Stream.of(words.split("\\|", -1)));
  }

  private static Stream<String> found(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1));
  }

  private static JsonElement read(String file, String... keys) throws IOException {
    JsonElement element = JsonParser.parseString(Files.readString(Path.of("src/vscode", file)));
    for (String key : keys) {
      element = element.getAsJsonObject().get(key);
    }
    return element;
  }
}

package org.implang.syntax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.implang.source.Source;

/** The programs in examples/, as material to break. */
final class Examples {
  private Examples() {}

  static List<Source> all() {
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      List<Source> sources = new ArrayList<>();
      for (Path file : files.filter(f -> f.toString().endsWith(".imp")).sorted().toList()) {
        sources.add(new Source(file.toString(), Files.readString(file)));
      }
      return sources;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The tokens of a program, without its comments. */
  static List<Token> code(Source source) {
    return Syntax.tokens(source).stream()
        .filter(t -> t.category() != Token.Category.COMMENT)
        .toList();
  }

  /** The program with other text in place of one token. */
  static Source replacing(Token token, String replacement) {
    Source source = token.span().source();
    String text = source.text();
    return new Source(
        source.name(),
        text.substring(0, token.span().start()) + replacement + text.substring(token.span().end()));
  }
}

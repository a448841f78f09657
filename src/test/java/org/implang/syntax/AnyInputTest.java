package org.implang.syntax;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.implang.source.Source;

/** Any input gives a result or a diagnostic inside the file, and never an exception. */
class AnyInputTest {
  private static final List<String> SIGNS_AND_HABITS =
      List.of(
          ("; ; , ( ) [ ] { } = := <- == < - + ++ -- * ** / ! && # : . ? ^ \\ ' \" /* */ (* // 1 2.5 'a' x f "
                  + "for in def begin repeat until break switch float elsif done new \n \n \n\t é 😀")
              .split(" ", -1));

  private static final List<String> WORDS =
      Stream.concat(SIGNS_AND_HABITS.stream(), Syntax.keywords().stream()).toList();

  /** Deletes, replaces, adds to or doubles a token. */
  private record Mutation(int place, int kind, String word) {
    Source applyTo(Source source) {
      List<Token> tokens = Syntax.tokens(source);
      Token token = tokens.get(place % tokens.size());
      List<String> texts =
          List.of("", word, word + " " + token.text(), token.text() + " " + token.text());
      return Examples.replacing(token, texts.get(kind));
    }
  }

  @Property(seed = "1", tries = 1_000)
  void anyBytes(@ForAll byte[] bytes) {
    assertThatCode(() -> FrontEndFuzzer.fuzzerTestOneInput(bytes)).doesNotThrowAnyException();
  }

  @Property(seed = "2", tries = 2_000)
  void anyTokens(@ForAll("soups") String text) {
    assertThatCode(() -> FrontEndFuzzer.examine(new Source("a.imp", text)))
        .doesNotThrowAnyException();
  }

  @Property(seed = "3", tries = 1_000)
  void anyMutationOfAnExample(@ForAll("mutants") String text) {
    assertThatCode(() -> FrontEndFuzzer.examine(new Source("a.imp", text)))
        .doesNotThrowAnyException();
  }

  @Provide
  Arbitrary<String> soups() {
    Arbitrary<List<String>> words = Arbitraries.of(WORDS).list().ofMaxSize(20);
    return Combinators.combine(Arbitraries.of(" ", ""), words).as(String::join);
  }

  @Provide
  Arbitrary<String> mutants() {
    Arbitrary<Mutation> mutation =
        Combinators.combine(
                Arbitraries.integers().between(0, 9_999),
                Arbitraries.integers().between(0, 3),
                Arbitraries.of(WORDS))
            .as(Mutation::new);
    return Combinators.combine(
            Arbitraries.of(Examples.all()), mutation.list().ofMinSize(1).ofMaxSize(4))
        .as(AnyInputTest::mutated);
  }

  private static String mutated(Source example, List<Mutation> mutations) {
    Source source = example;
    for (Mutation mutation : mutations) {
      source = mutation.applyTo(source);
    }
    return source.text();
  }
}

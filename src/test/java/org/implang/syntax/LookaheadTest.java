package org.implang.syntax;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.implang.source.Source;
import org.junit.jupiter.api.Test;

/** Two tokens decide as ANTLR's own prediction does. This fails if the grammar outgrows them. */
class LookaheadTest {
  private static final List<String> WORDS =
      List.of(
          "x 1 ( ) [ ] { } , ; = - * # < && || ! if then else do end while print int array"
              .split(" ", -1));

  @Test
  void programsGetTheSameTrees() {
    for (Source example : Examples.all()) {
      assertThat(reading(example, false)).startsWith("Program").isEqualTo(reading(example, true));
    }
  }

  @Test
  void changedProgramsGetTheSameTreesOrStickAtTheSameToken() {
    Random random = new Random(1);
    for (Source example : Examples.all()) {
      for (Token token : Examples.code(example)) {
        String word = WORDS.get(random.nextInt(WORDS.size()));
        for (String change : List.of(" ", " " + word + " ")) {
          Source changed = Examples.replacing(token, change);
          assertThat(reading(changed, false)).as(changed.text()).isEqualTo(reading(changed, true));
        }
      }
    }
  }

  private static String reading(Source source, boolean byAntlr) {
    StrictParser parser = new StrictParser(Scan.of(source, StartRule.PROGRAM).code());
    parser.setBuildParseTree(true);
    if (byAntlr) {
      ParserATNSimulator ours = parser.getInterpreter();
      parser.setInterpreter(
          new ParserATNSimulator(
              parser, ours.atn, ours.decisionToDFA, ours.getSharedContextCache()));
    }
    try {
      return shape(parser.program());
    } catch (Stuck mistake) {
      return "stuck at " + mistake.index();
    }
  }

  private static String shape(ParseTree tree) {
    if (tree instanceof TerminalNode leaf) {
      return String.valueOf(leaf.getSymbol().getTokenIndex());
    }
    return IntStream.range(0, tree.getChildCount())
        .mapToObj(i -> shape(tree.getChild(i)))
        .collect(joining(" ", tree.getClass().getSimpleName() + "(", ")"));
  }
}

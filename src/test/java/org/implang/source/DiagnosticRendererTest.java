package org.implang.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.implang.testing.Snapshots;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class DiagnosticRendererTest {
  /** An error at the text in «», with a related place at the text in ‹›, if there is one. */
  private static Diagnostic marked(String text) {
    Source source = new Source("a.imp", text.replaceAll("[«»‹›]", ""));
    Span span = between(source, text.replaceAll("[‹›]", ""), '«', '»');
    Diagnostic error = Diagnostic.of(Code.SYNTAX_ERROR, span, "message").withLabel("here");
    return text.contains("‹")
        ? error.withRelated(between(source, text.replaceAll("[«»]", ""), '‹', '›'), "related")
        : error;
  }

  private static Span between(Source source, String text, char open, char close) {
    return source.span(text.indexOf(open), text.indexOf(close) - 1);
  }

  private static String render(Diagnostic diagnostic) {
    return DiagnosticRenderer.render(diagnostic, false);
  }

  @TestFactory
  Stream<DynamicTest> excerpts() {
    return Snapshots.of("excerpts", program -> render(marked(program)));
  }

  @Test
  void notesHelpAndAnotherSource() {
    Span setting = new Source("--set", "n=10").span(0, 1);
    Diagnostic error =
        marked("«n» = 1;").withRelated(setting, "set here").withNote("one\ntwo").withHelp("mend");
    assertThat(render(error))
        .isEqualTo(
            """
            a.imp:1:1: error[SyntaxError]: message
              |
            1 | n = 1;
              | ^ here
             ::: --set:1:1
              |
            1 | n=10
              | - set here
              = note: one
                      two
              = help: mend
            """);
  }

  @Test
  void lineEndsAndCtrlZDoNotShow() {
    String expected = render(marked("‹a›\nb\n«c»"));
    assertThat(render(marked("‹a›\r\nb\r«c»\032"))).isEqualTo(expected);
  }

  @Test
  void controlAndBidiCharactersAreSpeltOutEverywhere() {
    Source source = new Source("a\033.imp", "s = '\033[2J\u202E' + x");
    Diagnostic error =
        Diagnostic.of(Code.STUCK_LOOP, source.span(14, 15), "m\n\007").withLabel("\233");
    assertThat(render(error))
        .isEqualTo(
            """
            a<U+001B>.imp:1:15: warning[StuckLoop]: m\\n<U+0007>
              |
            1 | s = '<U+001B>[2J<U+202E>' + x
              |                             ^ <U+009B>
            """);
  }

  @Test
  void colourAddsOnlyEscapes() {
    Diagnostic error = marked("‹a› «b»").withHelp("mend");
    String colored = DiagnosticRenderer.render(error, true);
    assertThat(colored).contains("\033[1;31m^ here\033[0m", "\033[1;34m- related\033[0m");
    assertThat(colored.replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(render(error));
  }

  @Test
  void aFileWithoutTextHasNoExcerptAndAHugeMessageIsCut() {
    Span nowhere = new Source("a.imp", "").span(0, 0);
    assertThat(render(Diagnostic.of(Code.EMPTY_PROGRAM, nowhere, "9".repeat(100_000) + " is big")))
        .hasLineCount(1)
        .hasSizeLessThan(500)
        .contains("9…9")
        .endsWith(" is big\n");
  }

  @Test
  void anySpanOfAwkwardTextRenders() {
    Source source = new Source("a.imp", "\t😀e\u0301\r\n\r \n" + "漢".repeat(70) + "\n \032");
    for (int start = 0; start <= source.text().length(); start++) {
      for (int end = start; end <= source.text().length(); end++) {
        assertThat(render(Diagnostic.of(Code.SYNTAX_ERROR, source.span(start, end), "m")))
            .contains("^");
      }
    }
  }
}

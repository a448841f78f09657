package org.implang;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.implang.Result.StateFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The public API. */
@Timeout(60)
class ImpTest {
  private static final String ENDLESS = "print('begun');\ni = 0;\nwhile i >= 0 do i = i + 1; end";
  private static final String DOUBLING =
      "i = 0;\na = [1];\nwhile i < 60 do a = [a, a]; i = i + 1; end";

  private final Imp imp = new Imp();

  @Test
  void givesTheStateAsPlainValuesInOrder() {
    Result result = imp.run(program("z = 1; b = pow(2, 64); r = 0.5; v = [true, ['é']];"));
    assertThat(result.state())
        .containsExactly(
            entry("z", 1L),
            entry("b", BigInteger.TWO.pow(64)),
            entry("r", 0.5),
            entry("v", List.of(true, List.of("é"))));
  }

  @Test
  void aViewEndsWhereItsArrayDoes() {
    List<?> view = (List<?>) imp.run(program("v = []; v = v # [read()];"), "7").state().get("v");
    assertThatThrownBy(() -> view.get(1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(view::clear).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void copiesVariablesAndNeverChangesThem() {
    List<Integer> numbers = new ArrayList<>(List.of(1, 2));
    Imp given = imp.withVariable("v", numbers).withExpression("k", "2 * 5");
    numbers.clear();
    for (int run = 0; run < 2; run++) {
      assertThat(given.run(program("v[0] = v[0] + k;")).state())
          .containsExactly(entry("v", List.of(11L, 2L)), entry("k", 10L));
    }
  }

  @Test
  void aVariableFollowsTheDialectAsItsLiteralWould() {
    Imp given = imp.withVariable("n", List.of(7, true));
    assertThat(given.withDialect("real").run(program("m = n;")).state())
        .containsEntry("m", List.of(7.0, true));
    assertThat(given.withDialect("store").run(program("array n; print(n);")).output())
        .isEqualTo("[7, 1]\n");
  }

  @Test
  void refusesOptionsThatMakeNoSense() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    List<Runnable> mistakes =
        List.of(
            () -> imp.withDialect("pascal"),
            () -> imp.withEngine("steam"),
            () -> imp.withVariable("while", 1),
            () -> imp.withVariable("x", new int[0]),
            () -> imp.withVariable("x", cycle),
            () -> imp.withOptimization(3),
            () -> imp.withMaxSteps(-1),
            () -> imp.withTimeout(Duration.ZERO),
            () -> imp.withExpression("x", "1 +").run(program("")));
    mistakes.forEach(mistake -> assertThatIllegalArgumentException().isThrownBy(mistake::run));
  }

  @Test
  void aFailedRunKeepsItsOutputAndHasNoState() {
    Result result = imp.run(program("x = read();\nprint(x);\ny = 10 div x;"), "0");
    assertThat(result.ok()).isFalse();
    assertThat(result.output()).isEqualTo("0\n");
    assertThat(result.state()).isEmpty();
    assertThat(result.diagnostics().get(0))
        .extracting(
            Diagnostic::code,
            Diagnostic::file,
            Diagnostic::line,
            Diagnostic::column,
            Diagnostic::endLine,
            Diagnostic::endColumn)
        .containsExactly("DivisionByZero", "test.imp", 3, 5, 3, 13);
  }

  @Test
  void checkSortsErrorsAmongWarningsAndFindsInfiniteLoops() {
    Result result = imp.check(program("x = y;\nwhile true do skip; end\nf(1);"));
    assertThat(places(result))
        .containsSubsequence("NeverAssigned 1", "InfiniteLoop 2", "UnknownFunction 3");
  }

  @Test
  void reportsTwentyErrorsAtMost() {
    Result result = imp.check(program("f(1); while true do skip; end\n".repeat(30)));
    assertThat(result.diagnostics()).filteredOn(Diagnostic::isError).hasSize(20);
  }

  @Test
  void readsFilesAsPeopleSaveThem(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("a.imp"), "é = 1;", UTF_16);
    Path pdf = Files.writeString(folder.resolve("b.imp"), "%PDF-1.7\n");
    assertThat(imp.run(Program.read(text)).state()).containsExactly(entry("é", 1L));
    assertThat(places(imp.run(Program.read(pdf)))).containsExactly("SyntaxError 1");
  }

  @Test
  void warnsBeforeTheProgramStarts() {
    StringWriter log = new StringWriter();
    imp.run(program("print(1 -- 1);"), Reader.nullReader(), log, w -> log.write(w.code() + "\n"));
    assertThat(log).hasToString("DoubleMinus\n2\n");
  }

  @Test
  void aTimeoutIsALimitAtThePlaceOfTheProgram() {
    Result result = imp.withTimeout(Duration.ofSeconds(1)).run(program(ENDLESS));
    assertThat(places(result)).containsExactly("LimitExceeded 3");
    assertThat(result.output()).isEqualTo("begun\n");
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void anInterruptStopsTheRunAndStays() {
    Thread caller = Thread.currentThread();
    StringWriter interrupter =
        new StringWriter() {
          @Override
          public void write(String text, int from, int count) {
            caller.interrupt();
          }
        };
    Result result = imp.run(program(ENDLESS), Reader.nullReader(), interrupter, warning -> {});
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly("Interrupted");
  }

  @Test
  void aStateTooLargeToWalkIsALimitUnlessItIsDropped() {
    assertThat(places(imp.run(program(DOUBLING)))).containsExactly("LimitExceeded 2");
    assertThat(imp.withoutState().run(program(DOUBLING)).ok()).isTrue();
  }

  @Test
  void theTimeoutAlsoCoversWritingTheStateAndLeavesValidJson() {
    Program slowToWrite = program("v = [array(100000, pow(7, 100000))];");
    Result result = imp.withTimeout(Duration.ofSeconds(1)).run(slowToWrite);
    assertThat(result.ok()).isTrue();
    StringBuilder json = new StringBuilder();
    assertThat(places(result.writeState(json, StateFormat.JSON)))
        .containsExactly("LimitExceeded 1");
    assertThat(JsonParser.parseString(json.toString()).getAsJsonObject().has("v")).isTrue();
  }

  @Test
  void hasTheStackForWhatIsJustWithinTheLimits() {
    String chain = "x = read(); y = x" + " + x".repeat(9_999) + ";";
    assertThat(imp.run(program(chain), "1").state()).containsEntry("y", 10_000L);

    String deep = "function f(n) if n == 0 then return 0; end return 1 + f(n - 1); end";
    assertThat(imp.withMaxDepth(500_000).run(program(deep + " d = f(499999);")).state())
        .containsEntry("d", 499_999L);

    StringBuilder text = new StringBuilder();
    imp.run(program("a = []; i = 1; while i < 10000 do a = [a]; i = i + 1; end"))
        .writeState(text, StateFormat.TEXT);
    assertThat(text).startsWith("a = " + "[".repeat(10_000) + "]");
  }

  @Test
  void runsOnManyThreadsDoNotMeet() {
    Program sum = program("s = 0; i = 0; while i < 20000 do s = s + n; i = i + 1; end print(s);");
    assertThat(
            LongStream.range(0, 16)
                .parallel()
                .mapToObj(n -> imp.withVariable("n", n).run(sum).output())
                .toList())
        .isEqualTo(LongStream.range(0, 16).mapToObj(n -> n * 20_000 + "\n").toList());
  }

  @Test
  void optimizesToSource() {
    assertThat(imp.optimize(program("x = 2 * 3 + read();")).output())
        .isEqualTo("x = 6 + read();\n");
  }

  private static Program program(String text) {
    return Program.of("test.imp", text);
  }

  private static List<String> places(Result result) {
    return result.diagnostics().stream().map(d -> d.code() + " " + d.line()).toList();
  }
}

package org.implang.bench;

import java.io.IOException;
import java.util.List;
import org.implang.bench.Lab.Timing;

/** Start-up, and the passes before a run on large programs. */
final class FrontEnd {
  private static final String TEN_LINES =
      """
      n = 10;
      f = 1;
      v = [];
      while n > 0 do
        f = f * n;
        if f % 2 == 0 then v = v # [f]; end
        n = n - 1;
      end
      mean = f / length(v);
      print('done', mean);
      """;

  private FrontEnd() {}

  static void startUp(Lab lab) throws IOException, InterruptedException {
    Lab.header("what", "seconds", "against a Java program that prints one line");
    List<Timing> small = lab.race(10, Lab.imp("run", lab.file(TEN_LINES)), lab.java("Hello"));
    Lab.row("`imp run`, ten lines", small.get(0).seconds(), ratio(small));
    List<Timing> large =
        lab.race(
            2,
            Lab.imp("check", lab.file(program(100_000, 100))).withHeap("512m"),
            lab.java("Hello"));
    Lab.row("`imp check`, 100,000 lines, 512 MB heap", large.get(0).seconds(), ratio(large));
  }

  static void optimizer(Lab lab) throws IOException, InterruptedException {
    Lab.header("what", "seconds", "ratio");
    String large = lab.file(program(100_000, 100));
    List<Timing> levels = lab.race(2, Lab.imp("run", "-O2", large), Lab.imp("run", "-O0", large));
    Lab.row(
        "`imp run` on 100,000 lines, `-O2` against `-O0`", levels.get(0).seconds(), ratio(levels));
    tenfold(lab, "100,000 lines against 10,000", program(100_000, 100), program(10_000, 100));
    tenfold(
        lab,
        "the same with 25,000 variables against 2,500",
        program(100_000, 25_000),
        program(10_000, 2_500));
    tenfold(lab, "900 nested loops against 90", nestedLoops(900), nestedLoops(90));
  }

  private static void tenfold(Lab lab, String what, String large, String small)
      throws IOException, InterruptedException {
    List<Timing> timings =
        lab.race(Lab.imp("optimize", lab.file(large)), Lab.imp("optimize", lab.file(small)));
    Lab.row("`imp optimize`, " + what, timings.get(0).seconds(), ratio(timings));
  }

  static double ratio(List<Timing> pair) {
    return pair.get(0).seconds() / pair.get(1).seconds();
  }

  /** Assignments, branches and short loops, with values that the optimizer knows only in part. */
  static String program(int lines, int variables) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < variables; i++) {
      text.append("v").append(i).append(" = ").append(i).append(";\n");
    }
    for (int block = 0; block < (lines - variables) / 10; block++) {
      text.append(
          """
          A = (B + 3 * 4) % 1000;
          if A > C then
            C = A - 1;
          else
            B = B * 1 + 2;
          end
          i = 0;
          while i < 2 do
            C = (C + i) % 1000; i = i + 1;
          end
          """
              .replace("A", "v" + block * 3 % variables)
              .replace("B", "v" + (block * 7 + 1) % variables)
              .replace("C", "v" + (block * 11 + 2) % variables));
    }
    return text.toString();
  }

  private static String nestedLoops(int depth) {
    StringBuilder text = new StringBuilder("s = 0;\n");
    for (int i = 0; i < depth; i++) {
      text.append("I = 0; while I < 1 do I = I + 1; s = s + I;\n".replace("I", "i" + i));
    }
    return text + "end\n".repeat(depth);
  }
}

package org.implang.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program with its right result, from a {@code .cases} file:
 *
 * <pre>
 * === a title
 * args: --dialect matrix          (optional)
 * stdin: 3 4                      (optional)
 * the program, whose first line is line 1
 * --- stdout                      (left out: nothing is printed)
 * x = 3
 * --- error DivisionByZero 2      (the first error: its name, and LINE or LINE:COLUMN)
 * --- warning StuckLoop 2         (a warning that a run must show)
 * </pre>
 *
 * A part that is left out is empty here.
 */
public record Case(
    String title,
    List<String> args,
    String stdin,
    String program,
    String stdout,
    String error,
    String warning) {
  private static final Path FOLDER = Path.of("src/test/resources/conformance");
  private static final Pattern HEADER = Pattern.compile("(args|stdin): (.*)\n");
  private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]|'[^']*'|\"[^\"]*\")+");

  /** The cases of every file. */
  public static List<Case> all() {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".cases")).sorted().toList()) {
        Arrays.stream(Files.readString(file).split("(?m)^=== ", -1))
            .skip(1)
            .forEach(chunk -> cases.add(parse(file.getFileName() + ": " + chunk)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return cases;
  }

  private static Case parse(String chunk) {
    String[] titleAndRest = chunk.split("\n", 2);
    String[] sections = titleAndRest[1].split("(?m)^--- ", -1);
    Map<String, String> parts = new HashMap<>();
    String program = sections[0];
    for (Matcher m = HEADER.matcher(program); m.lookingAt(); m = HEADER.matcher(program)) {
      parts.put(m.group(1), m.group(2));
      program = program.substring(m.end());
    }
    for (int i = 1; i < sections.length; i++) {
      String[] kindAndRest = (sections[i] + "\n").split("[ \n]", 2);
      parts.put(kindAndRest[0], kindAndRest[1].replaceFirst("\n+\\z", ""));
    }
    return new Case(
        titleAndRest[0],
        words(parts.getOrDefault("args", "")),
        parts.getOrDefault("stdin", ""),
        program,
        parts.getOrDefault("stdout", ""),
        parts.getOrDefault("error", ""),
        parts.getOrDefault("warning", ""));
  }

  /** Splits a line as a shell does. */
  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(MatchResult::group)
        .map(word -> word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
        .toList();
  }
}

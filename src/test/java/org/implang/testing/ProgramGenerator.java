package org.implang.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.implang.ast.Dialect;
import org.implang.testing.generator.Draft;

/**
 * Writes a random program for each seed, over the whole language, its spellings and its dialects.
 * Every program passes the checker and ends quickly. Most run to the end, and some fail.
 */
public final class ProgramGenerator {
  /**
   * A program, which names its own dialect, and what it runs with.
   *
   * @param settings each as {@code --set} takes it: {@code n=10}
   */
  public record Generated(String source, String stdin, List<String> settings) {
    /** The settings and the source as arguments of a command such as {@code imp run}. */
    public List<String> arguments() {
      List<String> arguments = new ArrayList<>();
      settings.forEach(setting -> arguments.addAll(List.of("--set", setting)));
      arguments.addAll(List.of("-e", source));
      return arguments;
    }

    @Override
    public String toString() {
      StringJoiner text = new StringJoiner("\n");
      return text.add("settings: " + settings).add("stdin: " + stdin).add(source).toString();
    }
  }

  private ProgramGenerator() {}

  public static Generated generate(long seed) {
    List<Dialect> turns = new ArrayList<>(List.of(Dialect.values()));
    turns.addAll(List.of(Dialect.IMP, Dialect.IMP));
    Dialect dialect = turns.get(Math.floorMod(seed, turns.size()));
    Draft draft = new Draft(seed, dialect);
    return new Generated(draft.source(), draft.stdin(), draft.settings());
  }
}

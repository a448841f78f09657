package org.implang.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.implang.testing.Cli;
import org.junit.jupiter.api.Test;

/** Runs the examples of docs/optimizer.md. */
class OptimizerManualTest {
  private static List<MatchResult> find(String pattern) throws IOException {
    String manual = Files.readString(Path.of("docs/optimizer.md"));
    List<MatchResult> found = Pattern.compile(pattern).matcher(manual).results().toList();
    assertThat(found).isNotEmpty();
    return found;
  }

  @Test
  void eachRewriteDoesWhatItsRowShows() throws IOException {
    List<String> shown = new ArrayList<>();
    for (MatchResult row : find("(?m)^\\| `([a-z-]+)` \\|.*\\| `(.*)` \\| `(.*)` \\|$")) {
      assertThat(Programs.optimized(row.group(2))).isEqualTo(row.group(3));
      assertThat(Cli.imp("optimize", "--explain", "-e", row.group(2)).out())
          .contains(": " + row.group(1) + ": ");
      shown.add(row.group(1));
    }
    assertThat(Rewrite.values()).extracting(Rewrite::title).hasSameElementsAs(shown);
  }

  @Test
  void whatIsSaidToStayDoes() throws IOException {
    for (MatchResult row : find("(?m)^\\| `([^`]*;[^`]*)` \\|")) {
      assertThat(Programs.optimized(row.group(1))).isEqualTo(row.group(1));
    }
  }

  @Test
  void theCommandsPrintWhatIsShown() throws IOException {
    for (MatchResult example : find("(?s)\\$ imp ([^\n]*) '([^\n]*)'\n(.*?)```")) {
      List<String> arguments = new ArrayList<>(List.of(example.group(1).split(" ", -1)));
      arguments.add(example.group(2));
      assertThat(Cli.imp(arguments.toArray(String[]::new)).out()).isEqualTo(example.group(3));
    }
  }
}

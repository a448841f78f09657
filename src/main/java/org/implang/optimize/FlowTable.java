package org.implang.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.implang.ast.Stmt;

/**
 * What a walk knows of each variable at the point that it has reached.
 *
 * <p>The table is never copied. It logs each change, so leaving a block costs only as much as the
 * block has changed. A loop needs no fixed point: on the way in, the table gives up whatever any
 * iteration could spoil.
 */
abstract class FlowTable<T> {
  /**
   * A change is merged again at the end of every block around it. To keep that linear, the table
   * treats a statement this deep as a loop, and learns nothing inside it.
   */
  private static final int MAX_DEPTH = 8;

  private final List<T> entries;
  private final List<Undo<T>> log = new ArrayList<>();
  private int depth;

  private record Undo<T>(int slot, T earlier) {}

  FlowTable(int size, T initial) {
    this.entries = new ArrayList<>(Collections.nCopies(size, initial));
  }

  /** What is known where two paths meet. */
  abstract T meet(T a, T b);

  /** Leaves only what holds at every point of a statement, however often its parts run. */
  abstract void weaken(Stmt statement);

  final T get(int slot) {
    return entries.get(slot);
  }

  final void set(int slot, T entry) {
    T earlier = get(slot);
    if (depth < MAX_DEPTH && !Trees.same(earlier, entry)) {
      entries.set(slot, entry);
      if (depth > 0) {
        log.add(new Undo<>(slot, earlier));
      }
    }
  }

  /** How many branches and loops the walk is inside. */
  final int depth() {
    return depth;
  }

  /** Enters a loop, or an {@code if} with all its {@code elif}s. */
  final Fork enter(Stmt statement) {
    if (depth == MAX_DEPTH - 1 || (depth < MAX_DEPTH && statement instanceof Stmt.While)) {
      weaken(statement);
    }
    depth++;
    return new Fork();
  }

  /** The paths through one statement, which all start from the same table. */
  final class Fork {
    private final int start = log.size();
    private final Map<Integer, Outcome<T>> outcomes = new HashMap<>();
    private int paths;

    /** Ends a path that goes on after the statement. */
    void endPath() {
      paths++;
      for (int i = start; i < log.size(); i++) {
        int slot = log.get(i).slot();
        Outcome<T> outcome = outcomes.get(slot);
        if (outcome == null) {
          outcomes.put(slot, new Outcome<>(get(slot), paths));
        } else if (outcome.lastPath != paths) {
          outcome.entry = meet(outcome.entry, get(slot));
          outcome.lastPath = paths;
          outcome.paths++;
        }
      }
      dropPath();
    }

    /** Ends a path that has nothing to say about what follows the statement. */
    void dropPath() {
      while (log.size() > start) {
        Undo<T> undo = log.remove(log.size() - 1);
        entries.set(undo.slot(), undo.earlier());
      }
    }

    /** Leaves the statement, and says whether any path goes on. */
    boolean leave() {
      depth--;
      for (Map.Entry<Integer, Outcome<T>> changed : outcomes.entrySet()) {
        int slot = changed.getKey();
        Outcome<T> outcome = changed.getValue();
        set(slot, outcome.paths == paths ? outcome.entry : meet(outcome.entry, get(slot)));
      }
      return paths > 0;
    }
  }

  /** What the paths that changed one variable agree on. */
  private static final class Outcome<T> {
    T entry;
    int lastPath;
    int paths = 1;

    Outcome(T entry, int path) {
      this.entry = entry;
      this.lastPath = path;
    }
  }
}

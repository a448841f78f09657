package org.implang.trace;

import com.google.gson.Gson;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.implang.value.ArrayValue;
import org.implang.value.IntValue;
import org.implang.value.Value;
import org.implang.value.ValuePrinter;

/**
 * The arrays of a whole run, for the page. Each is cut into chunks and each chunk is kept once, so
 * a step that changes one element of a thousand adds little.
 *
 * <p>In JSON, a cell is the text of a plain value or the number of an array. A chunk is a list of
 * cells, and an array is its length followed by the numbers of its chunks.
 */
final class ValueTable {
  private static final int CHUNK_LENGTH = 32;
  private static final int MOST_CELLS = 2500;
  private static final int MOST_LEVELS = 4;
  private static final int TEXT_WIDTH = 1000;

  /** Escapes {@code <} too, so that no text can end the page's script element. */
  private final Gson gson = new Gson();

  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private long size;
  private int cellsLeft;

  /** The cell for a value, as JSON. Of a very large array it keeps the start. */
  String cell(Value value) {
    cellsLeft = MOST_CELLS;
    StringBuilder json = new StringBuilder();
    append(value, 0, json);
    return json.toString();
  }

  private void append(Value value, int level, StringBuilder json) {
    if (value instanceof IntValue number) {
      json.append('"').append(number.value()).append('"');
    } else if (value instanceof ArrayValue array && level < MOST_LEVELS) {
      json.append(array(array, level));
    } else {
      json.append(
          gson.toJson(
              level == 0 ? ValuePrinter.abbreviated(value, TEXT_WIDTH) : Change.text(value)));
    }
  }

  private int array(ArrayValue array, int level) {
    StringBuilder json = new StringBuilder("[").append(array.length());
    for (int from = 0; from < array.length() && cellsLeft > 0; from += CHUNK_LENGTH) {
      json.append(',').append(chunk(array, from, level));
    }
    return intern(json.append(']').toString());
  }

  private int chunk(ArrayValue array, int from, int level) {
    StringBuilder json = new StringBuilder("[");
    int to = Math.min(array.length(), from + CHUNK_LENGTH);
    for (int i = from; i < to && cellsLeft > 0; i++) {
      cellsLeft--;
      append(array.get(i), level + 1, json.append(i > from ? "," : ""));
    }
    return intern(json.append(']').toString());
  }

  private int intern(String json) {
    Integer known = numbers.putIfAbsent(json, numbers.size());
    if (known != null) {
      return known;
    }
    size += json.length();
    return numbers.size() - 1;
  }

  /** The arrays and the chunks, as JSON, in the order of their numbers. */
  Set<String> entries() {
    return numbers.keySet();
  }

  /** The characters of all entries. */
  long size() {
    return size;
  }
}

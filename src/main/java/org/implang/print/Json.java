package org.implang.print;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.implang.value.ArrayValue;
import org.implang.value.BigIntValue;
import org.implang.value.RealValue;
import org.implang.value.StringValue;
import org.implang.value.Value;
import org.implang.value.ValuePrinter;
import org.implang.value.Walk;

/**
 * Values and text as JSON. A value is written a piece at a time, and the JSON is still well formed
 * if an interrupt cuts it short.
 */
public final class Json {
  private static final int CHUNK = 8192;

  private final StringBuilder pending = new StringBuilder();
  private final Appendable out;

  private Json(Appendable out) {
    this.out = out;
  }

  /**
   * Writes ints in full, reals with a fraction or an exponent, and non-finite reals as strings. The
   * caller has {@linkplain Walk#measure measured} the value.
   */
  public static void write(Value value, Appendable out) throws IOException {
    Json json = new Json(out);
    try {
      json.value(value);
    } finally {
      out.append(json.pending);
    }
  }

  /** The whole JSON of a value, or a fault if that is too large to walk. */
  public static String text(Value value) {
    Walk.measure(value);
    StringBuilder text = new StringBuilder();
    try {
      write(value, text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** A string with its quotes. */
  public static String quoted(String text) {
    return '"' + escaped(text) + '"';
  }

  /** What stands between the quotes of a string. */
  public static String escaped(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      escape(text.charAt(i), escaped);
    }
    return escaped.toString();
  }

  private void value(Value value) throws IOException {
    if (value instanceof ArrayValue array) {
      array(array);
    } else if (value instanceof StringValue string) {
      string(string);
    } else if (value instanceof RealValue real && !Double.isFinite(real.value())) {
      pending.append('"').append(real.value()).append('"');
    } else if (value instanceof BigIntValue big) {
      pending.append(big.value()); // The printer might notice an interrupt, just after a comma.
    } else {
      ValuePrinter.writePlain(value, pending);
    }
  }

  private void array(ArrayValue array) throws IOException {
    pending.append('[');
    try {
      for (int i = 0; i < array.length(); i++) {
        flushIfFull();
        pending.append(i > 0 ? ", " : "");
        value(array.get(i));
      }
    } finally {
      pending.append(']');
    }
  }

  private void string(StringValue string) throws IOException {
    pending.append('"');
    try {
      for (int i = 0; i < string.length(); i++) {
        flushIfFull();
        escape(string.codePointAt(i), pending);
      }
    } finally {
      pending.append('"');
    }
  }

  private void flushIfFull() throws IOException {
    if (pending.length() >= CHUNK) {
      out.append(pending);
      pending.setLength(0);
      Walk.poll();
    }
  }

  private static void escape(int codePoint, StringBuilder text) {
    switch (codePoint) {
      case '"' -> text.append("\\\"");
      case '\\' -> text.append("\\\\");
      case '\n' -> text.append("\\n");
      case '\r' -> text.append("\\r");
      case '\t' -> text.append("\\t");
      default -> {
        if (Character.isISOControl(codePoint)) {
          text.append(codePoint < 0x10 ? "\\u000" : "\\u00").append(Integer.toHexString(codePoint));
        } else {
          text.appendCodePoint(codePoint);
        }
      }
    }
  }
}

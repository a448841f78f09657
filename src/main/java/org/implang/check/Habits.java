package org.implang.check;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names that beginners bring from Python, C, Java and Pascal, with what to write instead. */
final class Habits {
  /**
   * What to do about a call.
   *
   * @param rename the function that does the same, given this many {@code arguments}
   */
  record Advice(String help, @Nullable String rename, int arguments) {
    @Nullable String nameFor(int given) {
      return arguments == given || arguments == ANY ? rename : null;
    }
  }

  private static final int ANY = -1;

  private Habits() {}

  static @Nullable Advice forCall(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "len", "size", "sizeof", "strlen", "count" -> rename("length", 1, "length(x)");
      case "high" -> write("the last index is 'length(v) - 1'");
      case "low" -> write("the first index is always 0");
      case "input", "raw_input", "readln", "readline", "readint", "nextint", "gets", "getline" ->
          new Advice("write 'x = read();' to read the next word or number", "read", 0);
      case "scanf", "getchar" -> write("write 'x = read();' for each word or number");
      case "println", "writeln", "puts", "write", "echo", "display", "disp", "output" ->
          rename("print", ANY, "print(a, b)");
      case "printf", "sprintf", "format" ->
          write("there are no formats; list the values, as in print('n =', n)");
      case "str", "tostring", "to_string", "inttostr", "floattostr", "repr" ->
          rename("string", 1, "string(x)");
      case "float", "double", "atof", "parsedouble", "parsefloat", "strtofloat" ->
          rename("real", 1, "real(x)");
      case "trunc", "integer", "long", "atoi", "parseint", "strtoint" -> rename("int", 1, "int(x)");
      case "bool", "boolean" -> write("compare instead, as in 'x != 0'");
      case "fabs" -> rename("abs", 1, "abs(x)");
      case "ln" -> rename("log", 1, "log(x)");
      case "power" -> rename("pow", 2, "pow(a, b)");
      case "ceiling" -> rename("ceil", 1, "ceil(x)");
      case "zeros" -> rename("array", 1, "array(n)");
      case "log2", "log10" -> write("write 'log(x) / log(base)'");
      case "tan" -> write("write 'sin(x) / cos(x)'");
      case "sqr" -> write("write 'x * x' for a square, or 'sqrt(x)' for a root");
      case "round" -> write("write 'floor(x + 0.5)'");
      case "mod", "fmod", "rem" -> write("write 'a % b'");
      case "div" -> write("write 'a div b'");
      case "odd", "even" -> write("write 'n % 2 == 1' for odd, or 'n % 2 == 0' for even");
      case "inc", "succ" -> write("write 'x = x + 1;'");
      case "dec", "pred" -> write("write 'x = x - 1;'");
      case "append", "push", "push_back" -> write("write 'v = v # [x];' to add x at the end");
      case "pop" -> write("write 'v = slice(v, 0, length(v) - 1);' to drop the last element");
      case "concat", "strcat" -> write("join strings or arrays with '++'");
      case "substr", "substring" -> write("write 'slice(s, from, to)'");
      case "strcmp", "equals" -> write("compare with '==' or '<'");
      case "charat" -> write("write 's[i]'");
      case "list", "malloc", "calloc", "setlength" ->
          write("make an array with 'array(n)' or '[]'");
      case "range" -> write("count with a loop: 'i = 0; while i < n do ... i = i + 1; end'");
      case "exit", "halt", "quit" ->
          write("a program stops at its end, or at an 'assert' that fails");
      case "rand", "random", "randint" ->
          write("there are no random numbers; take input with 'read()'");
      default -> null;
    };
  }

  /** What to write for a name that other languages define, or a slip for a truth value. */
  static @Nullable String forName(String name) {
    return switch (name) {
      case "None", "null", "NULL", "nil", "nullptr", "undefined" ->
          "there is no '" + name + "' here; mark a missing value with one such as -1, false or []";
      case "pi", "PI", "Pi", "M_PI", "π" -> define(name, "3.141592653589793");
      case "M_E" -> define(name, "exp(1)");
      case "inf", "INF", "Infinity", "infinity", "INFINITY" -> define(name, "1.0 / 0");
      case "NaN", "nan", "NAN" -> define(name, "0.0 / 0");
      case "INT_MAX", "INT_MIN", "MAX_VALUE", "MIN_VALUE", "maxint", "MaxInt" ->
          "ints have no largest or smallest value; start from the first element instead";
      case "ture", "Ture", "treu", "tru" -> "did you mean 'true'?";
      case "flase", "Flase", "fasle", "fales", "fals" -> "did you mean 'false'?";
      case "tt", "ff" -> "write 'true' or 'false'";
      case "EOF" -> "test for the end of the input with 'eof()'";
      case "endl" -> "'print' ends the line by itself";
      default -> null;
    };
  }

  private static String define(String name, String value) {
    return "it is not built in; define it with 'const " + name + " = " + value + ";'";
  }

  private static Advice rename(String function, int arguments, String usage) {
    return new Advice("write '" + usage + "'", function, arguments);
  }

  private static Advice write(String help) {
    return new Advice(help, null, ANY);
  }
}

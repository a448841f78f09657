package org.implang.repl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.implang.ast.Dialect;
import org.implang.ast.Expr.Variable;
import org.implang.ast.Function;
import org.implang.ast.Preset;
import org.implang.ast.Program;
import org.implang.check.CheckOptions;
import org.implang.check.Context;
import org.implang.check.Setting;
import org.implang.value.Type;
import org.jspecify.annotations.Nullable;

/**
 * All that a shell remembers between inputs. Its values are shared, so no run can change them.
 *
 * @param dialect null until someone names one
 * @param settings those of {@code --set}, which a declaration without an initial value keeps
 */
record State(
    @Nullable Dialect dialect,
    Map<String, Preset> variables,
    List<Function> functions,
    List<Setting> settings) {

  static State initial(CheckOptions options) {
    Map<String, Preset> variables = new LinkedHashMap<>();
    for (Setting setting : options.settings()) {
      Variable variable = Variable.unresolved(setting.name(), Type.UNDECLARED, setting.span());
      variables.put(setting.name(), new Preset(variable, setting.value()));
    }
    return new State(options.dialect(), variables, List.of(), options.settings());
  }

  State cleared() {
    return new State(dialect, Map.of(), List.of(), List.of());
  }

  State withDialect(@Nullable Dialect newDialect) {
    return new State(newDialect, variables, functions, settings);
  }

  /** A variable that was declared again is in the final state twice, and the later one wins. */
  State after(Program program, List<Preset> finalState) {
    Map<String, Preset> merged = new LinkedHashMap<>();
    for (Preset preset : finalState) {
      merged.put(preset.variable().name(), preset);
    }
    return new State(dialect, merged, program.functions(), settings);
  }

  Context context(boolean declaresInt) {
    return new Context(List.copyOf(variables.values()), functions, declaresInt);
  }

  /** Those of the variables and of the functions. */
  List<String> names() {
    return Stream.concat(variables.keySet().stream(), functions.stream().map(Function::name))
        .toList();
  }

  boolean holdsInt() {
    return variables.values().stream().anyMatch(preset -> preset.variable().type() == Type.INT);
  }

  /** The settings of the variables that nothing has declared or changed yet. */
  List<Setting> untouchedSettings() {
    return settings.stream().filter(this::isUntouched).toList();
  }

  private boolean isUntouched(Setting setting) {
    Preset preset = variables.get(setting.name());
    return preset != null
        && preset.variable().type() == Type.UNDECLARED
        && preset.value().equals(setting.value());
  }
}

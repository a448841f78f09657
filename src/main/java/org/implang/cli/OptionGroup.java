package org.implang.cli;

import picocli.CommandLine.Model.CommandSpec;

/** One or more options, which a command lists in its {@link Command#spec}. */
interface OptionGroup {
  void addTo(CommandSpec command);
}

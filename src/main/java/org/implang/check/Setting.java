package org.implang.check;

import org.implang.source.Span;
import org.implang.value.Value;

/** One {@code --set}, already evaluated. */
public record Setting(String name, Value value, Span span) {}

package org.implang.interpret;

import java.io.Writer;

/**
 * What a run has of the world outside.
 *
 * @param output flushed before a read that may block; the caller buffers it and flushes it last
 */
public record Host(Input input, Writer output, Limits limits) {}

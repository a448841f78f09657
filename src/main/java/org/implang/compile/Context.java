package org.implang.compile;

/** What the compilers of one method share. */
record Context(Routine routine, Routines routines, Bytecode code, Fallback fallback, Run run) {}

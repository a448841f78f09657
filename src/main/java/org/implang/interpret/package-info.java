/**
 * The tree walker, which is the reference for what a program means, and the limits on a run.
 *
 * <p>{@link org.implang.interpret.Interpreter} gives each node of the syntax tree a twin that runs
 * it, so that what kind of node it is gets decided only once. {@code Actions} has the rule for each
 * statement, and {@code Terms} and {@code Calls} those for expressions. The tracer and the bytecode
 * tier wrap some of these nodes, so a run that uses neither pays nothing for them.
 */
package org.implang.interpret;

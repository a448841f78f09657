/**
 * The tree walker, which is the reference for what a program means, and the limits on a run.
 *
 * <p>{@link org.implang.interpret.Interpreter} runs statements, and {@link
 * org.implang.interpret.Evaluator} beneath it works out expressions. The tracer and the bytecode
 * tier are subclasses, so a run that uses neither pays nothing for them.
 */
package org.implang.interpret;

/**
 * The interactive shell.
 *
 * <p>{@link org.implang.repl.Shell} takes inputs from a pipe or from JLine, and runs each as a
 * small program that starts from the last one's final state. A state never changes, so an input
 * that fails leaves nothing to clean up.
 */
package org.implang.repl;

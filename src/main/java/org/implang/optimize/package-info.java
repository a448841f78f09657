/**
 * Rewrites a checked program into one that does the same with less work.
 *
 * <p>Every rewrite keeps the output, the final state and the error, with its place. It also keeps
 * the program one that the parser and the checker would accept if it were printed. Unchanged
 * subtrees are returned as they are, so {@code ==} tells whether anything changed.
 */
package org.implang.optimize;

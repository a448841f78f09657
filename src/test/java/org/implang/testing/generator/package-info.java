/**
 * The parts of {@link org.implang.testing.ProgramGenerator}.
 *
 * <p>Each expression is written to have a {@link org.implang.testing.generator.Shape}, so that most
 * operations succeed. Loops count, and one side of every product or join is bounded, so that a run
 * is short and its values stay small.
 */
package org.implang.testing.generator;

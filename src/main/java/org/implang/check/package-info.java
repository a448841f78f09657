/**
 * Turns a parsed program into one that can run, and finds the mistakes that need no run.
 *
 * <p>{@link org.implang.check.Checker} walks each scope twice: once to collect its names, and once
 * to rebuild its tree with slots, types and the dialect applied. {@link org.implang.check.Warnings}
 * then reads the result, with a class for each warning.
 */
package org.implang.check;

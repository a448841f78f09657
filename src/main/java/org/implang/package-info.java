/**
 * The Java API of imp, for graders and tools. Start at {@link org.implang.Imp}.
 *
 * <p>Only this package is public API; those below it may change in any release. Every type here is
 * immutable and safe to share between threads. Nothing here prints or exits, and a mistake in a
 * program is a {@link org.implang.Diagnostic}, never an exception.
 */
package org.implang;

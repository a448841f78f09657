/**
 * The language server, which answers one message at a time, in order.
 *
 * <p>A {@link org.implang.lsp.Connection} reads the messages, {@code Lifecycle} admits them, and
 * {@code Server} hands each to the class of its feature. A feature is a function of a {@code
 * Document}: one version of a text, with its tokens, names and diagnostics.
 */
package org.implang.lsp;

/**
 * Values, and the one definition of every operator and built-in on them.
 *
 * <p>{@link org.implang.value.BinaryOp}, {@link org.implang.value.UnaryOp}, {@link
 * org.implang.value.Builtin}, {@link org.implang.value.Indexing} and {@link org.implang.value.Type}
 * are the ways in. An operation that fails throws a {@link org.implang.value.Fault}.
 */
package org.implang.value;

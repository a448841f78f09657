/**
 * The one syntax tree, as immutable records. Spellings leave no trace in it.
 *
 * <p>The parser makes a {@link org.implang.ast.ParsedProgram}, whose names are unresolved. The
 * checker turns that into a {@link org.implang.ast.Program}, which every later pass works on.
 *
 * <p>Beside the tree is what several passes share: {@code TreeScanner}, {@code LiteralEvaluator},
 * {@code Samples} and {@code Faults}.
 */
package org.implang.ast;

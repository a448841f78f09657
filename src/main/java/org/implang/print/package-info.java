/** Programs, trees, rewrites and states as text: IMP source, JSON and Graphviz. */
package org.implang.print;

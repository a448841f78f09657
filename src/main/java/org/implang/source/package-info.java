/** Program text and what is said about it: decoding, places, diagnostics and their rendering. */
package org.implang.source;

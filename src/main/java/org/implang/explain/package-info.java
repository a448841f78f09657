/** What each error and warning means. The texts are resources, one for each name. */
package org.implang.explain;

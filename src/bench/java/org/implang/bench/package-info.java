/** The benchmark: whole processes timed in turns, and reported as ratios within one run. */
package org.implang.bench;

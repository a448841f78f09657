/**
 * Chains the passes for the public API and the front ends, and keeps watch while they work: a
 * {@link org.implang.driver.Pipeline} turns a source into a program, on the thread of a {@link
 * org.implang.driver.Supervisor}.
 */
package org.implang.driver;

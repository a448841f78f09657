/**
 * The {@code imp} command: a class for each command, the options that they share, and the streams
 * that they talk through. {@link org.implang.cli.Commands} lists the commands.
 */
package org.implang.cli;

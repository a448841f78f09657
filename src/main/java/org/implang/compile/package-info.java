/**
 * The bytecode tier: hot loops and functions become JVM classes, specialised on their kinds.
 *
 * <p>Compiled code only guesses and checks. A statement changes nothing until its last action, so
 * when a guard fails, or the program has an error, the code hands its variables back and the
 * interpreter does that statement again, with the results of the calls that were already made. No
 * error is worded here, and a wrong guess costs only time.
 *
 * <p>Read in this order: {@code TieredInterpreter} and {@code Region} decide what to compile;
 * {@code Profile} and {@code KindInference} choose a {@code Rep} for each variable and expression;
 * {@code ClassCompiler} and the other compilers write the code, which calls {@code Guards}, {@code
 * FastArithmetic} and {@code FastIndexing}; {@code Fallback} is the way back.
 */
package org.implang.compile;

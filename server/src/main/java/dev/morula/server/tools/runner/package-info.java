/**
 * {@code am instrument}: it runs a test, lends it the shell's rights, and reports its results with
 * the evidence of each failure.
 */
@NullMarked
package dev.morula.server.tools.runner;

import org.jspecify.annotations.NullMarked;

/**
 * The device's {@code sh}: a POSIX shell whose commands are objects in this process.
 *
 * <p>{@code Parser} turns text into a {@code Script}, {@code Expansion} turns its words into
 * arguments, and {@code Interpreter} runs it. No host program is ever started. The stages of a
 * pipeline are threads; an interrupt stands for a signal, and a write to a closed pipe ends the
 * writer quietly, as SIGPIPE would.
 *
 * <p>The model is mksh, which Android has. Arrays and descriptors above 2 are refused by name.
 */
@NullMarked
package dev.morula.adbd.shell;

import org.jspecify.annotations.NullMarked;

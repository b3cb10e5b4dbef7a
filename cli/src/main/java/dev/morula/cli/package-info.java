/**
 * The {@code morula} command: a class for each subcommand, over the API of {@code
 * dev.morula.device}.
 *
 * <p>Results go to standard output, and progress and errors to standard error. The exit code is 0,
 * 1 for a failure or 2 for bad usage, and {@code shell} passes on its command's. An error is one
 * line. Arguments are checked before anything is started or changed.
 */
@NullMarked
package dev.morula.cli;

import org.jspecify.annotations.NullMarked;

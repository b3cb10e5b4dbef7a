/**
 * POSIX's awk. {@code AwkParser} turns the program into a tree of {@code Node}s, which {@code Awk}
 * walks. A value is a {@code Double}, a {@code String}, an {@code Input} or an array.
 *
 * <p>Its files and commands are the device shell's, never the host's.
 */
@NullMarked
package dev.morula.adbd.awk;

import org.jspecify.annotations.NullMarked;

/**
 * The native functions that are Java methods: those of {@code libandroid} and {@code
 * libjnigraphics} under their C names, and what our libc asks about the device. A pointer to an
 * opaque type is a handle.
 */
@NullMarked
package dev.morula.runtime.ndk;

import org.jspecify.annotations.NullMarked;

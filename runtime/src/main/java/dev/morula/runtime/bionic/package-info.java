/**
 * The Java end of the module {@code bionic}: its start, calls of C functions, and the Java methods
 * that C calls.
 */
@NullMarked
package dev.morula.runtime.bionic;

import org.jspecify.annotations.NullMarked;

/**
 * An adapter for the inline mocking of MockK and dexmaker. Each brings a JVMTI agent for ART, in
 * native code, which puts a call to the library's dispatcher at the start of a class's methods.
 * Here the agents' native methods are served instead, and the JVM's own retransformation puts in
 * the same calls. All else of the libraries runs as it is.
 *
 * <p>Nothing here is loaded until an app loads one of those libraries.
 */
@NullMarked
package dev.morula.runtime.mock;

import org.jspecify.annotations.NullMarked;

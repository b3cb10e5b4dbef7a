/**
 * The JUnit 3 test cases and runner of {@code android.test.runner}, written to the public API of
 * Android's. They run in an app that asks for that library, on top of {@code android.test.base}.
 */
@NullMarked
package android.test;

import org.jspecify.annotations.NullMarked;

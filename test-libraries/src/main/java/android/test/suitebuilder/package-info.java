/** Finds the JUnit 3 tests in an app's packages. */
@NullMarked
package android.test.suitebuilder;

import org.jspecify.annotations.NullMarked;

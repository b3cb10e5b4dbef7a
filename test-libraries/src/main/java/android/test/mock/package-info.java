/**
 * The classes of {@code android.test.mock} that do more than throw. The image's builder generates
 * the others.
 */
@NullMarked
package android.test.mock;

import org.jspecify.annotations.NullMarked;

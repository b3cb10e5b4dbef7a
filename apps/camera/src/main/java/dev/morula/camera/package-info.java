/**
 * A camera app with no camera behind it. It sees a test picture, or one that the user has pushed.
 */
@NullMarked
package dev.morula.camera;

import org.jspecify.annotations.NullMarked;

/**
 * Joins Android's framework to our runtime, by rewriting both.
 *
 * <p>{@link dev.morula.image.link.Declarations} reads what our classes declare with the annotations
 * of {@code dev.morula.runtime.link}. Each framework class that a declaration touches is then
 * rewritten; the others are copied. No rewrite changes a method's stack, so Android's own stack map
 * frames stay valid and the verifier stays on. Nothing of {@code com.android.server} reaches the
 * output.
 */
@NullMarked
package dev.morula.image.link;

import org.jspecify.annotations.NullMarked;

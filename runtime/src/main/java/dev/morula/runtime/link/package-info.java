/**
 * The annotations that the image's linker reads. It writes them down as the support manifest, which
 * is the one record of what Morula serves.
 *
 * <p>The linker rewrites Android's framework so that a method named by {@link Serves} calls ours, a
 * method named by {@link Ignores} does nothing, one named by {@link Lacks} does nothing and is
 * counted, one named by {@link Empty} or {@link Refuses} gives that answer, and every other native
 * or {@link Facade} method throws through {@link Unsupported}. It gives each {@link Hidden}
 * accessor its body. A declaration that matches nothing in the framework fails the link.
 */
@NullMarked
package dev.morula.runtime.link;

import org.jspecify.annotations.NullMarked;

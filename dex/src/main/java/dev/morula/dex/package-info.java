/**
 * Dex to JVM bytecode, a class at a time, cached by content.
 *
 * <p>{@link dev.morula.dex.DexPath} is the entrance. It answers from an index and from translated
 * classes on disk, and opens a dex file only on a miss.
 *
 * <p>A method is translated in three passes. {@code TypeFlow} runs forward and finds what each
 * register holds. {@code Liveness} runs backward and finds as which JVM kinds each register will be
 * read; a register gets a local for each kind, which is how an untyped constant gets its type.
 * {@code CodeWriter} then emits each instruction, with stack map frames that come from those two.
 *
 * <p>ART links lazily, so a class may name others that are missing. The JVM's verifier loads a
 * class whenever it must compare two types. So where a value's type is not the very one that is
 * needed, we cast it: a cast is resolved only when it runs. {@code docs/bytecode.md} lists the
 * other differences between the two machines, and what is done about each.
 */
@NullMarked
package dev.morula.dex;

import org.jspecify.annotations.NullMarked;

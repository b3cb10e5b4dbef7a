/**
 * Android's dynamic linker, for apps' native libraries.
 *
 * <p>It is our own, because glibc's cannot load from inside an APK, read packed relocations, leave
 * a missing symbol for later, or keep an import with no version away from glibc. It maps a library,
 * and binds each import by its name: to the app's other libraries, then as {@link SystemLibraries}
 * says. Each class loader has a {@link Namespace}. No library is ever unloaded.
 */
@NullMarked
package dev.morula.runtime.linker;

import org.jspecify.annotations.NullMarked;

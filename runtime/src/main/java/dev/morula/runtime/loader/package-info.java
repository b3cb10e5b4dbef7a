/**
 * What lies under every app's class loader: the boot loader, and dex as classes whose calls to the
 * JDK are redirected.
 */
@NullMarked
package dev.morula.runtime.loader;

import org.jspecify.annotations.NullMarked;

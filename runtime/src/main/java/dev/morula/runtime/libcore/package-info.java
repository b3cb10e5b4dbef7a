/** libcore's native methods: {@code android.system.Os}, and raw memory. */
@NullMarked
package dev.morula.runtime.libcore;

import org.jspecify.annotations.NullMarked;

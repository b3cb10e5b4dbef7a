/** The parts of {@code android.app} that assume ART or a native library. */
@NullMarked
package dev.morula.runtime.app;

import org.jspecify.annotations.NullMarked;

/** {@code android.graphics.Movie}, which the host's Skia lacks, on the JDK's GIF decoder. */
@NullMarked
package dev.morula.runtime.movie;

import org.jspecify.annotations.NullMarked;

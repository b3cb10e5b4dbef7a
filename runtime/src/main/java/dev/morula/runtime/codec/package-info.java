/**
 * Sound files, read and written by FFmpeg's libraries inside the app's process.
 *
 * <p>FFmpeg opens nothing itself: it gets its bytes through {@link dev.morula.runtime.codec.Bytes},
 * and only the formats that Android knows are allowed. Its structures are read at fixed offsets,
 * which hold for the one pinned build.
 */
@NullMarked
package dev.morula.runtime.codec;

import org.jspecify.annotations.NullMarked;

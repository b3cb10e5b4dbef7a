/**
 * Sound and video, read, decoded, encoded and written by FFmpeg's libraries inside the process that
 * asks.
 *
 * <p>FFmpeg opens nothing itself: it gets its bytes through {@link dev.morula.runtime.codec.Bytes},
 * and only the formats that Android knows are allowed. Its structures are read at fixed offsets,
 * which hold for the one pinned build.
 *
 * <p>What passes between these classes has Android's form, not FFmpeg's: a track is a {@code
 * MediaFormat}, times are in microseconds, H.264 has start codes, and AAC has no ADTS header. No
 * object here is safe for two threads at once.
 */
@NullMarked
package dev.morula.runtime.codec;

import org.jspecify.annotations.NullMarked;

package dev.morula.runtime.codec;

import android.util.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a media file holds.
 *
 * @param duration null for a live stream
 * @param tracks those of sound and video that Android can decode, of which there is at least one
 * @param tags by FFmpeg's names, in lower case
 * @param picture the cover
 */
public record MediaInfo(
    String mimeType,
    @Nullable Duration duration,
    long bitRate,
    List<Track> tracks,
    Map<String, String> tags,
    @Nullable ByteBuffer picture) {
  /** One stream of the file. */
  public sealed interface Track {
    String mimeType();
  }

  /** A stream of sound. Its bits per sample are 0 if it is compressed with loss. */
  public record Sound(
      String mimeType, String language, int sampleRate, int channels, int bitsPerSample)
      implements Track {}

  /**
   * A stream of pictures.
   *
   * @param rotation by how many degrees clockwise they are turned for showing
   * @param frames 0 if the headers do not tell
   */
  public record Video(String mimeType, int width, int height, int rotation, long frames)
      implements Track {
    /** Its size once it is turned. */
    public Size shownSize() {
      return rotation % 180 == 0 ? new Size(width, height) : new Size(height, width);
    }
  }

  /** Bytes that were read, and are no media that Android knows. */
  public static final class Malformed extends IOException {
    private static final long serialVersionUID = 1;

    Malformed(@Nullable String reason) {
      super(reason);
    }
  }

  /** Reads a file's headers. It may wait for the network, or call the app. */
  public static MediaInfo of(Bytes bytes) throws IOException {
    return Probe.of(bytes);
  }

  /** The first track of a kind. */
  public <T extends Track> Optional<T> first(Class<T> kind) {
    return tracks.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }
}

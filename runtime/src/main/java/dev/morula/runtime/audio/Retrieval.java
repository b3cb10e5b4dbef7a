package dev.morula.runtime.audio;

import android.util.Log;
import dev.morula.runtime.codec.Bytes;
import dev.morula.runtime.codec.MediaInfo;
import dev.morula.runtime.codec.Sources;
import dev.morula.runtime.video.VideoFrames;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code MediaMetadataRetriever} has open. Only a video's source is kept, for its pictures.
 */
final class Retrieval {
  /** Something to read from a video's pictures. */
  interface Question<T> {
    @Nullable T ask(VideoFrames frames) throws IOException;
  }

  private @Nullable MediaInfo media;
  private @Nullable Bytes source;
  private @Nullable VideoFrames frames;

  synchronized void open(Sources.Reading<Bytes> opener) {
    close();
    try {
      source = opener.run();
      media = Sources.await(Sources.probe(source));
    } catch (IOException e) {
      throw new RuntimeException("setDataSource failed: status = 0x80000000", e);
    } finally {
      if (video().isEmpty()) {
        closeSource();
      }
    }
  }

  synchronized @Nullable MediaInfo media() {
    return media;
  }

  private Optional<MediaInfo.Video> video() {
    return Optional.ofNullable(media).flatMap(file -> file.first(MediaInfo.Video.class));
  }

  /** Empty if there is no video, or it cannot be decoded. */
  synchronized <T> Optional<T> ask(Question<T> question) {
    if (source == null) {
      return Optional.empty();
    }
    try {
      if (frames == null) {
        frames = new VideoFrames(source, video().orElseThrow().rotation());
      }
      return Optional.ofNullable(question.ask(frames));
    } catch (IOException e) {
      Log.e("MediaMetadataRetriever", "Cannot get a frame: " + e.getMessage());
      return Optional.empty();
    }
  }

  synchronized void close() {
    media = null;
    closeSource();
  }

  private void closeSource() {
    if (frames != null) {
      frames.close();
      frames = null;
    }
    if (source != null) {
      source.close();
      source = null;
    }
  }
}

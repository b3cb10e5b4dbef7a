package dev.morula.runtime.mediacodec;

import android.media.MediaMuxer;
import android.os.ParcelFileDescriptor;
import dev.morula.runtime.codec.Coding;
import dev.morula.runtime.codec.FileType;
import dev.morula.runtime.codec.Muxer;
import dev.morula.runtime.codec.Sample;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.Libc;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import libcore.io.IoUtils;

/** The framework keeps the state machine. An app may write its tracks from several threads. */
@Serves(MediaMuxer.class)
public final class MediaMuxerNatives {
  private static final class Writing {
    final ParcelFileDescriptor file;
    final Muxer muxer;
    boolean hasTrack;
    boolean released;

    Writing(ParcelFileDescriptor file, Muxer muxer) {
      this.file = file;
      this.muxer = muxer;
    }
  }

  private interface Step {
    void on(Writing writing) throws IOException;
  }

  private MediaMuxerNatives() {}

  public static long nativeSetup(FileDescriptor to, int format) throws IOException {
    FileType type =
        switch (format) {
          case MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4 -> FileType.MPEG_4;
          case MediaMuxer.OutputFormat.MUXER_OUTPUT_WEBM -> FileType.WEBM;
          case MediaMuxer.OutputFormat.MUXER_OUTPUT_3GPP -> FileType.THREE_GPP;
          case MediaMuxer.OutputFormat.MUXER_OUTPUT_OGG -> FileType.OGG;
          default -> throw Unsupported.of("HEIF in MediaMuxer");
        };
    Coding.load();
    ParcelFileDescriptor file = ParcelFileDescriptor.dup(to);
    try {
      Libc.FTRUNCATE.call(file.getFd(), 0);
      return Handles.add(new Writing(file, new Muxer(file.getFileDescriptor(), type)));
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  public static int nativeAddTrack(long handle, String[] keys, Object[] values) {
    Writing writing = Handles.get(handle, Writing.class);
    synchronized (writing) {
      try {
        int track = writing.muxer.addTrack(FormatMaps.formatOf(keys, values));
        writing.hasTrack = true;
        return track;
      } catch (IllegalArgumentException e) {
        throw new IllegalStateException("Failed to add the track to the muxer", e);
      }
    }
  }

  public static void nativeSetOrientationHint(long handle, int degrees) {
    run(handle, "Failed to set orientation hint", it -> it.muxer.setRotation(degrees));
  }

  public static void nativeSetLocation(long handle, int latitude, int longitude) {
    run(handle, "Failed to set location", it -> it.muxer.setLocation(latitude, longitude));
  }

  public static void nativeStart(long handle) {
    run(
        handle,
        "Failed to start the muxer",
        it -> {
          if (!it.hasTrack) {
            throw new IOException("It has no track");
          }
        });
  }

  public static void nativeWriteSampleData(
      long handle, int track, ByteBuffer bytes, int offset, int size, long micros, int flags) {
    Sample sample = Sample.of(bytes.duplicate().clear().slice(offset, size), micros, flags);
    run(handle, "writeSampleData returned an error", it -> it.muxer.write(track, sample));
  }

  public static void nativeStop(long handle) {
    run(handle, "Error during stop(), muxer would have stopped already", it -> it.muxer.finish());
  }

  public static void nativeRelease(long handle) {
    run(
        handle,
        "Failed to release the muxer",
        it -> {
          it.released = true;
          it.muxer.close();
          IoUtils.closeQuietly(it.file);
        });
    Handles.free(handle);
  }

  private static void run(long handle, String failure, Step step) {
    Writing writing = Handles.get(handle, Writing.class);
    synchronized (writing) {
      try {
        if (writing.released) {
          throw new IOException("It has been released");
        }
        step.on(writing);
      } catch (IOException e) {
        throw new IllegalStateException(failure, e);
      }
    }
  }
}

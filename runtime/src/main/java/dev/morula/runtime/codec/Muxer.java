package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.call;
import static dev.morula.runtime.codec.Ffmpeg.check;
import static dev.morula.runtime.codec.Ffmpeg.setLong;

import android.media.MediaFormat;
import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import dev.morula.runtime.codec.Offsets.Container;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Libc;
import java.io.FileDescriptor;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes tracks into a file. The header waits for each track's first samples, which may bring its
 * configuration, and the earliest of which is the file's time 0.
 */
public final class Muxer implements AutoCloseable {
  /** How much it holds for the sake of a track that does not begin. */
  private static final int MAX_HELD = 16 << 20;

  // About what the header and the index need.
  private static final int TRACK_BYTES = 1024;
  private static final int SOUND_ENTRY = 8;
  private static final int PICTURE_ENTRY = 24;

  private final FileType type;
  private final CustomIo io;
  private final List<MuxedTrack> tracks = new ArrayList<>();
  private final long packet;
  private long file;
  private int rotation;
  private @Nullable String location;
  private long origin;
  private long size;
  private @Nullable IOException failure;

  /** The descriptor stays the caller's. */
  public Muxer(FileDescriptor to, FileType type) throws IOException {
    Ffmpeg.load();
    boolean seekable = Libc.LSEEK.call(Descriptors.number(to), 0, OsConstants.SEEK_CUR) >= 0;
    if (type.isMpeg4() && !seekable) {
      throw new IOException("MPEG-4 needs a file that can seek");
    }
    this.type = type;
    io = new CustomIo(true, seekable ? 0 : -1, (at, bytes) -> write(to, seekable ? at : -1, bytes));
    packet = call("av_packet_alloc");
  }

  private static int write(FileDescriptor to, long position, MemorySegment content)
      throws IOException {
    byte[] bytes = content.toArray(ValueLayout.JAVA_BYTE);
    try {
      for (int done = 0; done < bytes.length; ) {
        done +=
            position < 0
                ? Os.write(to, bytes, done, bytes.length - done)
                : Os.pwrite(to, bytes, done, bytes.length - done, position + done);
      }
      return bytes.length;
    } catch (ErrnoException e) {
      throw e.rethrowAsIOException();
    }
  }

  /** Returns its number. Throws IllegalArgumentException if the file cannot take it. */
  public int addTrack(MediaFormat format) {
    var track = new MuxedTrack(format);
    if (!type.takes(track.coding)) {
      throw new IllegalArgumentException(type + " does not take " + track.coding.mimeType);
    }
    tracks.add(track);
    size += TRACK_BYTES;
    return tracks.size() - 1;
  }

  /** Clockwise. */
  public void setRotation(int degrees) {
    rotation = degrees;
  }

  /** Both in ten thousandths of a degree. */
  public void setLocation(int latitude, int longitude) {
    location = String.format(Locale.ROOT, "%+08.4f%+09.4f/", latitude / 1e4, longitude / 1e4);
  }

  /** About how large the file would be if it ended now. */
  public long size() {
    return size;
  }

  /** The same with one more sample. */
  long sizeWith(int track, Sample sample) {
    return size
        + sample.bytes().length
        + (tracks.get(track).coding.isVideo() ? PICTURE_ENTRY : SOUND_ENTRY);
  }

  public void write(int track, Sample sample) throws IOException {
    size = sizeWith(track, sample);
    tracks.get(track).add(sample);
    if (file != 0 || size > MAX_HELD || tracks.stream().allMatch(it -> it.order.hasEnough())) {
      drain(/* all= */ false);
    }
  }

  /** Hands what is written so far to whoever reads the file as it grows. */
  void flush() throws IOException {
    call("avio_flush", io.context());
    io.rethrow();
  }

  /** Writes the index. A track that has had no sample is left out. */
  public void finish() throws IOException {
    if (file == 0 && tracks.stream().allMatch(it -> it.order.isEmpty())) {
      throw new IOException("No sample has been written");
    }
    drain(/* all= */ true);
    check("av_write_trailer", file);
    io.rethrow();
  }

  private void drain(boolean all) throws IOException {
    if (failure != null) {
      throw failure;
    }
    try {
      if (file == 0) {
        begin(tracks.stream().filter(it -> !all || !it.order.isEmpty()).toList());
      }
      for (MuxedTrack track : tracks) {
        while (all ? !track.order.isEmpty() : track.order.hasEnough()) {
          track.take(packet, origin);
          check("av_interleaved_write_frame", file, packet);
        }
      }
    } catch (IOException e) {
      failure = e;
      io.rethrow();
      throw e;
    }
  }

  private void begin(List<MuxedTrack> present) throws IOException {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment made = arena.allocate(ValueLayout.JAVA_LONG);
      check(
          "avformat_alloc_output_context2",
          made,
          0,
          type.flavourFor(present.stream().map(it -> it.coding).toList()).muxer,
          0);
      file = made.get(ValueLayout.JAVA_LONG, 0);
    }
    setLong(file + Container.PB, io.context());
    // MediaMuxer opens its file so that every write waits for the disk.
    call("av_opt_set", file, "flush_packets", "0", 0);
    if (location != null) {
      call("av_dict_set", file + Container.METADATA, "location", location, 0);
    }
    present.forEach(track -> track.declare(file, rotation));
    origin = Math.max(0, present.stream().mapToLong(it -> it.order.earliest()).min().orElse(0));
    check("avformat_write_header", file, 0);
  }

  @Override
  public void close() {
    Ffmpeg.free("av_packet_free", packet);
    call("avformat_free_context", file);
    io.close();
  }
}

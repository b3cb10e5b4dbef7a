package dev.morula.runtime.codec;

import android.Manifest;
import android.content.Context;
import android.content.pm.PackageManager;
import android.media.IMediaHTTPService;
import android.media.MediaDataSource;
import android.media.MediaHTTPConnection;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.permission.PermissionManager;
import android.system.ErrnoException;
import android.system.Os;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.sys.Daemons;
import dev.morula.runtime.sys.ThisProcess;
import java.io.FileDescriptor;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import libcore.io.IoUtils;
import org.jspecify.annotations.Nullable;

/** The places from which an app can have a sound or a video read. */
public final class Sources {
  private Sources() {}

  /** A part of an open file. The app may close its descriptor at once. */
  public static Bytes of(@Nullable FileDescriptor file, long offset, long length)
      throws IOException {
    if (file == null || offset < 0 || length < 0) {
      throw new IllegalArgumentException();
    }
    try {
      long size = Os.fstat(file).st_size;
      if (offset >= size) {
        throw new IOException("The file ends before its media begin");
      }
      return new FilePart(ParcelFileDescriptor.dup(file), offset, Math.min(length, size - offset));
    } catch (ErrnoException e) {
      throw e.rethrowAsIOException();
    }
  }

  public static Bytes of(@Nullable MediaDataSource source) {
    if (source == null) {
      throw new IllegalArgumentException();
    }
    return new FromApp(source);
  }

  /** Nothing is opened before the first read. */
  public static Bytes of(
      @Nullable IBinder http, String uri, String @Nullable [] names, String @Nullable [] values)
      throws IOException {
    if (http != null) {
      if (PermissionManager.checkPermission(
              Manifest.permission.INTERNET,
              ThisProcess.pid(),
              ThisProcess.uid(),
              Context.DEVICE_ID_DEFAULT)
          != PackageManager.PERMISSION_GRANTED) {
        throw new IOException("The app lacks the permission INTERNET");
      }
      var headers = new StringBuilder();
      for (int i = 0; names != null && values != null && i < names.length; i++) {
        headers.append(names[i]).append(": ").append(values[i]).append("\r\n");
      }
      try {
        var connection =
            (MediaHTTPConnection) IMediaHTTPService.Stub.asInterface(http).makeHTTPConnection();
        connection.connect(uri, headers.toString());
        return new Remote(connection);
      } catch (RemoteException e) {
        throw e.rethrowAsRuntimeException();
      }
    } else if (uri.startsWith("data:") && uri.contains(";base64,")) {
      return new InMemory(
          android.util.Base64.decode(
              uri.substring(uri.indexOf(',') + 1), android.util.Base64.DEFAULT));
    } else if (uri.startsWith("rtsp:")) {
      throw Unsupported.of("RTSP");
    }
    throw new IOException("Cannot open " + uri);
  }

  /**
   * Reads a source on a thread of its own, as the media server would: the app's may be its main
   * one.
   */
  public static CompletableFuture<MediaInfo> probe(Bytes source) {
    return aside(() -> MediaInfo.of(source));
  }

  /** Something that reads a source. */
  public interface Reading<T> {
    T run() throws IOException;
  }

  /** As {@link #probe}, for any reading. */
  public static <T> CompletableFuture<T> aside(Reading<T> reading) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return reading.run();
          } catch (IOException e) {
            throw new CompletionException(e);
          }
        },
        job -> Daemons.start("MediaExtractor", job));
  }

  /** Waits for {@link #probe}. */
  public static <T> T await(CompletableFuture<T> probe) throws IOException {
    try {
      return probe.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UnsupportedOperationException absent) {
        throw new UnsupportedOperationException(absent.getMessage(), absent);
      }
      throw e.getCause() instanceof IOException known ? known : new IOException(e.getCause());
    }
  }

  private record FilePart(ParcelFileDescriptor file, long offset, long size) implements Bytes {
    @Override
    public synchronized int read(long position, byte[] into, int length) throws IOException {
      try {
        int wanted = Math.clamp(size - position, 0, length);
        return wanted == 0
            ? 0
            : Os.pread(file.getFileDescriptor(), into, 0, wanted, offset + position);
      } catch (ErrnoException e) {
        throw e.rethrowAsIOException();
      }
    }

    @Override
    public synchronized void close() {
      IoUtils.closeQuietly(file);
    }
  }

  private record FromApp(MediaDataSource source) implements Bytes {
    @Override
    public long size() throws IOException {
      return source.getSize();
    }

    @Override
    public boolean isLocal() {
      try {
        return size() >= 0;
      } catch (IOException e) {
        return false;
      }
    }

    @Override
    public int read(long position, byte[] into, int length) throws IOException {
      return source.readAt(position, into, 0, length);
    }

    @Override
    public void close() {
      IoUtils.closeQuietly(source);
    }
  }

  private record Remote(MediaHTTPConnection connection) implements Bytes {
    @Override
    public long size() {
      return connection.getSize();
    }

    @Override
    public int read(long position, byte[] into, int length) throws IOException {
      long size = position == 0 ? -1 : size();
      int count = size >= 0 && position >= size ? 0 : readAt(connection, position, into, length);
      if (count < 0) {
        throw new IOException("The server cannot be reached, or has no such file");
      }
      return count;
    }

    @Override
    public boolean isLocal() {
      return false;
    }

    /** A disconnection uses the network, which StrictMode forbids the main thread. */
    @Override
    public void close() {
      Daemons.start("MediaHTTP", connection::disconnect);
    }
  }

  private static final class InMemory implements Bytes {
    private final byte[] content;

    InMemory(byte[] content) {
      this.content = content;
    }

    @Override
    public long size() {
      return content.length;
    }

    @Override
    public int read(long position, byte[] into, int length) {
      int from = Math.clamp(position, 0, content.length);
      int count = Math.min(length, content.length - from);
      System.arraycopy(content, from, into, 0, count);
      return count;
    }

    @Override
    public void close() {}
  }

  @Hidden(MediaHTTPConnection.class)
  private static native int readAt(
      MediaHTTPConnection connection, long offset, byte[] into, int size);
}

package dev.morula.runtime.jdk;

import dalvik.system.BlockGuard;
import dalvik.system.CloseGuard;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.sys.Leaks;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What an app gets for a {@link FileInputStream}: StrictMode sees it, and it leaves open a
 * descriptor that it was given.
 */
@ServesApps(value = FileInputStream.class, as = ServesApps.Role.SUBCLASS)
public class AppFileInputStream extends FileInputStream {
  /** Null if the descriptor is another's. */
  private final @Nullable CloseGuard guard;

  private volatile boolean closed;

  public AppFileInputStream(String path) throws FileNotFoundException {
    this(new File(path));
  }

  public AppFileInputStream(File file) throws FileNotFoundException {
    super(file);
    guard = Leaks.watch(this);
  }

  public AppFileInputStream(FileDescriptor descriptor) {
    super(descriptor);
    guard = null;
  }

  @Override
  public int read() throws IOException {
    reading();
    return super.read();
  }

  @Override
  public int read(byte[] bytes) throws IOException {
    return read(bytes, 0, bytes.length);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length > 0) {
      reading();
    }
    return super.read(bytes, offset, length);
  }

  @Override
  public int available() throws IOException {
    checkOpen();
    return super.available();
  }

  @Override
  public long skip(long count) throws IOException {
    reading();
    return super.skip(count);
  }

  private void reading() throws IOException {
    checkOpen();
    BlockGuard.getThreadPolicy().onReadFromDisk();
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw new IOException("Stream Closed");
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    if (guard != null) {
      guard.close();
      super.close();
    }
  }
}

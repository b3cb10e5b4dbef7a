package dev.morula.runtime.jdk;

import dalvik.system.BlockGuard;
import dalvik.system.CloseGuard;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.sys.Leaks;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** As {@link AppFileInputStream}, for writing. */
@ServesApps(value = FileOutputStream.class, as = ServesApps.Role.SUBCLASS)
public class AppFileOutputStream extends FileOutputStream {
  /** Null if the descriptor is another's. */
  private final @Nullable CloseGuard guard;

  private volatile boolean closed;

  public AppFileOutputStream(String path) throws FileNotFoundException {
    this(path, false);
  }

  public AppFileOutputStream(String path, boolean append) throws FileNotFoundException {
    this(new File(path), append);
  }

  public AppFileOutputStream(File file) throws FileNotFoundException {
    this(file, false);
  }

  public AppFileOutputStream(File file, boolean append) throws FileNotFoundException {
    super(file, append);
    guard = Leaks.watch(this);
  }

  public AppFileOutputStream(FileDescriptor descriptor) {
    super(descriptor);
    guard = null;
  }

  @Override
  public void write(int value) throws IOException {
    writing();
    super.write(value);
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    write(bytes, 0, bytes.length);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (length > 0) {
      writing();
    }
    super.write(bytes, offset, length);
  }

  private void writing() throws IOException {
    if (closed) {
      throw new IOException("Stream Closed");
    }
    BlockGuard.getThreadPolicy().onWriteToDisk();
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

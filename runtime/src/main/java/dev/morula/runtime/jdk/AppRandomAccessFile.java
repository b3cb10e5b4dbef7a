package dev.morula.runtime.jdk;

import dalvik.system.CloseGuard;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.sys.Leaks;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;

/** What an app makes in place of a {@link RandomAccessFile}, whose mode says what it needs. */
@ServesApps(value = RandomAccessFile.class, as = ServesApps.Role.SUBCLASS)
public class AppRandomAccessFile extends RandomAccessFile {
  private final CloseGuard guard = Leaks.watch(this);

  public AppRandomAccessFile(String path, String mode) throws FileNotFoundException {
    this(new File(path), mode);
  }

  public AppRandomAccessFile(File file, String mode) throws FileNotFoundException {
    super("r".equals(mode) ? AppPaths.toRead(file) : AppPaths.toWrite(file), mode);
  }

  @Override
  public void close() throws IOException {
    guard.close();
    super.close();
  }
}

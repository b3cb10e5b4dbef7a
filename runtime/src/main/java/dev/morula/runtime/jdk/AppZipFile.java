package dev.morula.runtime.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dalvik.system.CloseGuard;
import dalvik.system.ZipPathValidator;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.sys.Leaks;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * What an app gets for a {@link ZipFile}. Android refuses one with a name twice, and from target 34
 * one with a name that leads out of its folder.
 */
@ServesApps(value = ZipFile.class, as = ServesApps.Role.SUBCLASS)
public class AppZipFile extends ZipFile {
  private final CloseGuard guard = Leaks.watch(this);

  public AppZipFile(String path) throws IOException {
    this(new File(path));
  }

  public AppZipFile(String path, Charset charset) throws IOException {
    this(new File(path), charset);
  }

  public AppZipFile(File file) throws IOException {
    this(file, OPEN_READ);
  }

  public AppZipFile(File file, Charset charset) throws IOException {
    this(file, OPEN_READ, charset);
  }

  public AppZipFile(File file, int mode) throws IOException {
    this(file, mode, UTF_8);
  }

  public AppZipFile(File file, int mode, Charset charset) throws IOException {
    super(existing(file), mode, charset);
    try {
      checkNames();
    } catch (ZipException unsafe) {
      guard.close();
      super.close();
      throw unsafe;
    }
  }

  @Override
  public void close() throws IOException {
    guard.close();
    super.close();
  }

  private static File existing(File file) throws FileNotFoundException {
    if (!file.exists()) {
      throw new FileNotFoundException("File doesn't exist: " + file);
    }
    return file;
  }

  private void checkNames() throws ZipException {
    Set<String> names = new HashSet<>();
    for (ZipEntry entry : Collections.list(super.entries())) {
      String name = entry.getName();
      ZipPathValidator.getInstance().onZipEntryAccess(name);
      if (name.indexOf('\0') >= 0) {
        throw new ZipException("invalid CEN header (invalid entry name)");
      } else if (!names.add(name)) {
        throw new ZipException("invalid CEN header (duplicate entry)");
      }
    }
  }
}

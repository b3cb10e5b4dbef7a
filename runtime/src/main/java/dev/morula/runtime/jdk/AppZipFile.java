package dev.morula.runtime.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dalvik.system.ZipPathValidator;
import dev.morula.runtime.link.ServesApps;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * What an app gets for a {@link ZipFile}. From target 34, Android refuses one with a name that
 * leads out of its folder.
 */
@ServesApps(value = ZipFile.class, as = ServesApps.Role.SUBCLASS)
public class AppZipFile extends ZipFile {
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
    super(file, mode, charset);
    try {
      for (ZipEntry entry :
          ZipPathValidator.isClear() ? List.<ZipEntry>of() : Collections.list(super.entries())) {
        ZipPathValidator.getInstance().onZipEntryAccess(entry.getName());
      }
    } catch (ZipException unsafe) {
      super.close();
      throw unsafe;
    }
  }
}

package dev.morula.runtime.art;

import android.util.jar.StrictJarFile;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads an APK for the check of a v1 signature. The library's version needs libcore's ZipEntry. */
@Serves(StrictJarFile.class)
public final class StrictJarFileNatives {
  private StrictJarFileNatives() {}

  public static long nativeOpenJarFile(String name, int descriptor) throws IOException {
    return Handles.add(new ZipFile("/proc/self/fd/" + descriptor));
  }

  public static long nativeStartIteration(long jar, String prefix) {
    return Handles.add(
        at(jar).stream().filter(entry -> entry.getName().startsWith(prefix)).iterator());
  }

  public static @Nullable ZipEntry nativeNextEntry(long iteration) {
    Iterator<?> entries = Handles.get(iteration, Iterator.class);
    if (entries.hasNext()) {
      return (ZipEntry) entries.next();
    }
    Handles.free(iteration);
    return null;
  }

  public static @Nullable ZipEntry nativeFindEntry(long jar, String name) {
    return at(jar).getEntry(name);
  }

  public static InputStream getZipInputStream(StrictJarFile jar, ZipEntry entry)
      throws IOException {
    return at(nativeHandle(jar)).getInputStream(entry);
  }

  public static void nativeClose(long jar) throws IOException {
    at(jar).close();
    Handles.free(jar);
  }

  private static ZipFile at(long jar) {
    return Handles.get(jar, ZipFile.class);
  }

  @Hidden(StrictJarFile.class)
  private static native long nativeHandle(StrictJarFile jar);
}

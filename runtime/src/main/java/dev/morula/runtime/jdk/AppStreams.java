package dev.morula.runtime.jdk;

import static java.util.Objects.requireNonNull;

import dalvik.system.ZipPathValidator;
import dev.morula.runtime.link.ServesApps;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.ObjectStreamField;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Where Android's streams differ: they check a zip's names, and give a charset's standard name. */
@ServesApps({InputStreamReader.class, OutputStreamWriter.class, ZipInputStream.class})
public final class AppStreams {
  private AppStreams() {}

  public static @Nullable ZipEntry getNextEntry(ZipInputStream in) throws IOException {
    ZipEntry entry = in.getNextEntry();
    if (entry != null) {
      ZipPathValidator.getInstance().onZipEntryAccess(entry.getName());
    }
    return entry;
  }

  public static @Nullable String getEncoding(InputStreamReader reader) {
    return standard(reader.getEncoding());
  }

  public static @Nullable String getEncoding(OutputStreamWriter writer) {
    return standard(writer.getEncoding());
  }

  private static @Nullable String standard(@Nullable String historical) {
    return historical == null ? null : Charset.forName(historical).name();
  }

  @ServesApps(value = ObjectStreamField.class, as = ServesApps.Role.ARGUMENT, position = 1)
  public static Class<?> requireType(Class<?> type) {
    return requireNonNull(type);
  }
}

package dev.morula.runtime.art;

import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import java.io.FileDescriptor;

/** Signatures are checked by reading the APK: mapping it needs libcore's DirectByteBuffer. */
@Serves(name = "android.util.apk.DataSource")
public final class ApkDataSourceNatives {
  private ApkDataSourceNatives() {}

  @Hidden(name = "android.util.apk.ReadFileDataSource", member = "<init>")
  private static native Object reading(FileDescriptor file, long position, long size);

  public static Object create(FileDescriptor file, long position, long size) {
    return reading(file, position, size);
  }
}

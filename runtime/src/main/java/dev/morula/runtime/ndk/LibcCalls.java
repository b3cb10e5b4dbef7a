package dev.morula.runtime.ndk;

import android.system.ErrnoException;
import dalvik.system.VMRuntime;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.jdk.AppPrograms;
import dev.morula.runtime.libcore.DeviceEnvironment;
import dev.morula.runtime.libcore.OwnProcFiles;
import dev.morula.runtime.libcore.ScopedStorage;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.sys.Mapping;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What our libc asks about files, the environment and the process. */
final class LibcCalls {
  private static final int PATH_MAX = 4096;

  // Android's tzdata is one file, with an index of names, offsets and lengths.
  private static final int ZONE_NAME = 40;
  private static final int ZONE_ENTRY = 52;

  private LibcCalls() {}

  public static void countMissing(String function) {
    Unsupported.report("native function " + function);
  }

  /** Returns an errno. */
  @SuppressWarnings("EnumOrdinal") // C names a use by its place.
  public static int hostPath(String path, long out, int use) {
    try {
      ScopedStorage.Use kind = ScopedStorage.Use.values()[use];
      String host =
          DeviceEnvironment.toHost(
              kind == ScopedStorage.Use.READ ? OwnProcFiles.toRead(path) : path);
      CMemory.put(out, PATH_MAX, host);
      return ScopedStorage.refusal(kind, host);
    } catch (ErrnoException e) {
      return e.errno;
    }
  }

  public static @Nullable String getenv(@Nullable String name) {
    return name == null ? null : DeviceEnvironment.get(name);
  }

  public static int setenv(String name, String value, int overwrite) {
    DeviceEnvironment.variables().merge(name, value, (old, given) -> overwrite != 0 ? given : old);
    return 0;
  }

  public static int putenv(String assignment) {
    String[] parts = assignment.split("=", 2);
    return parts.length == 2 ? setenv(parts[0], parts[1], 1) : -1;
  }

  public static int unsetenv(String name) {
    DeviceEnvironment.variables().remove(name);
    return 0;
  }

  /** The variables as they are now. */
  public static long environment() {
    return CMemory.lasting(
        LongStream.concat(
                DeviceEnvironment.variables().entrySet().stream()
                    .mapToLong(it -> CMemory.lasting(it.toString())),
                LongStream.of(0))
            .toArray());
  }

  public static int android_get_application_target_sdk_version() {
    return VMRuntime.getRuntime().getTargetSdkVersion();
  }

  /** A value for {@code TZ} that names the zone's rules as Android has them. */
  public static String zoneFile(String zone) throws IOException, ErrnoException {
    ByteBuffer all =
        ByteBuffer.wrap(
            Files.readAllBytes(ThisProcess.image().system().resolve("etc/tz/versioned/9/tzdata")));
    int data = all.getInt(16);
    for (int entry = all.getInt(12); entry < data; entry += ZONE_ENTRY) {
      if (MemorySegment.ofBuffer(all).getString(entry).equals(zone)) {
        int start = data + all.getInt(entry + ZONE_NAME);
        byte[] rules =
            Arrays.copyOfRange(
                all.array(), start, start + all.getInt(entry + ZONE_NAME + Integer.BYTES));
        return ":" + Files.write(Path.of("/proc/self/fd/" + Mapping.createMemory(zone, 0)), rules);
      }
    }
    return "UTC";
  }

  /**
   * Runs the device's shell, writes its output to a descriptor unless that is zero, and returns a
   * wait status.
   */
  public static int runShell(String command, int output) throws IOException, InterruptedException {
    Process shell = AppPrograms.start(new ProcessBuilder("sh", "-c", command));
    shell.getOutputStream().close();
    Files.write(
        Path.of(output == 0 ? "/dev/null" : "/proc/self/fd/" + output),
        shell.getInputStream().readAllBytes());
    return shell.waitFor() << 8;
  }
}

package dev.morula.protocol;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** How the JVMs of a device are started. */
public final class JvmOptions {
  /**
   * Init's kernel command line: a system property of {@code name=value} pairs, with commas between.
   */
  public static final String BOOT_PROPERTIES = "morula.bootProperties";

  private JvmOptions() {}

  /** The flags of system_server and of every app process. */
  public static List<String> forSystem(ImageFolder image) {
    List<String> flags = common(image.systemAotCache());
    flags.add("--enable-native-access=ALL-UNNAMED");
    // File descriptors' numbers, and the PKCS #7 parser that checks v1 signatures.
    for (String internal :
        List.of("jdk.internal.access", "sun.security.pkcs", "sun.security.jca")) {
      flags.add("--add-exports=java.base/" + internal + "=ALL-UNNAMED");
    }
    flags.addAll(List.of("-Xms16m", "-Xmn8m", "-Xmx512m"));
    // A deep view hierarchy needs the 8 MB that Android gives a main thread.
    flags.add("-Xss8m");
    // ART compiles a method of any size, and gives every exception its stack.
    flags.addAll(List.of("-XX:-DontCompileHugeMethods", "-XX:-OmitStackTraceInFastThrow"));
    // Apps' libraries use sun.misc.Unsafe as Android lets them.
    flags.add("--sun-misc-unsafe-memory-access=allow");
    return flags;
  }

  /** The flags of init. */
  public static List<String> forInit(ImageFolder image) {
    List<String> flags = common(image.initAotCache());
    flags.add("-Xms8m");
    flags.add("-Xmn4m");
    return flags;
  }

  /** The launcher of the JDK that runs this process. */
  public static Path java() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  /** The value of {@code -cp} for these entries. */
  public static String classPath(List<Path> entries) {
    StringJoiner path = new StringJoiner(File.pathSeparator);
    for (Path entry : entries) {
      path.add(entry.toString());
    }
    return path.toString();
  }

  static Path requiredPath(String property) {
    String value = System.getProperty(property);
    if (value == null) {
      throw new IllegalStateException(property + " is not set: this is no process of a device");
    }
    return Path.of(value);
  }

  private static List<String> common(Path aotCache) {
    List<String> flags =
        new ArrayList<>(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    // A process runs most code a few hundred times at its start and never again. Compiling that
    // took a third of a boot's CPU.
    flags.add("-XX:CompileThresholdScaling=5");
    // Mapped where it was built, the AOT cache stays shared between processes.
    flags.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0"));
    // The JVM refuses -Xshare beside an AOT cache.
    flags.add(Files.exists(aotCache) ? "-XX:AOTCache=" + aotCache : "-Xshare:auto");
    return flags;
  }
}

package dev.morula.protocol.launch;

import dev.morula.protocol.folder.ImageFolder;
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

  /**
   * Android's property that is 1 during a boot after which its owner starts an app at once. Such a
   * boot does not wait for Home, which the app would only cover.
   */
  public static final String APP_FOLLOWS = "sys.boot.app_follows";

  /** The system property of init that asks for the sandbox. */
  public static final String SANDBOX = "morula.sandbox";

  /** Android's property that is 1 on a sandboxed device. */
  public static final String SANDBOXED = "ro.boot.sandbox";

  /**
   * Android's property, with a package's name after it, that is 1 if the package's processes get
   * the optimising compiler. The profiling for it would make every app's first start a third
   * slower.
   */
  public static final String OPTIMIZED = "debug.dexopt.speed.";

  private static final String QUICK_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";
  private static final List<String> SMALL_HEAP = List.of("-Xms16m", "-Xmn8m");

  /**
   * The flags of a JVM that is to start quickly. Most code runs a few hundred times at a start and
   * never again, and compiling that would take a third of the CPU.
   */
  public static final List<String> QUICK_START =
      List.of(
          "-XX:+UseSerialGC",
          QUICK_COMPILER_ONLY,
          "-XX:CompileThresholdScaling=5",
          "-XX:-UsePerfData");

  private JvmOptions() {}

  /**
   * Prepares to run a JVM of ours. The variables that give options to every JVM of a machine are
   * left out: they would clash with our flags, and show in apps.
   */
  public static ProcessBuilder process(List<String> command) {
    var builder = new ProcessBuilder(command);
    builder
        .environment()
        .keySet()
        .removeAll(
            List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS", Downloader.OPTIONS));
    if (!"UTF-8".equals(System.getProperty("native.encoding"))) {
      // Android's file names are UTF-8, and the JVM encodes them as the locale says.
      builder.environment().put("LC_ALL", "C.UTF-8");
    }
    return builder;
  }

  /** The flags of system_server and of every app process. */
  public static List<String> forSystem(ImageFolder image) {
    List<String> flags = common(image.systemAotCache());

    // File descriptors' numbers, reflection's own fields, and the PKCS #7 parser that checks v1
    // signatures.
    for (String internal :
        List.of(
            "jdk.internal.access", "jdk.internal.misc", "sun.security.pkcs", "sun.security.jca")) {
      flags.add("--add-exports=java.base/" + internal + "=ALL-UNNAMED");
    }
    flags.addAll(SMALL_HEAP);
    flags.add("-Xmx512m");
    // A deep view hierarchy needs the 8 MB that Android gives a main thread.
    flags.add("-Xss8m");
    // ART compiles a method of any size, and gives every exception its stack.
    flags.addAll(List.of("-XX:-DontCompileHugeMethods", "-XX:-OmitStackTraceInFastThrow"));
    // Apps' libraries use sun.misc.Unsafe as Android lets them.
    flags.add("--sun-misc-unsafe-memory-access=allow");
    // Android opens a zip whatever its extra fields hold, such as an older zipalign's padding.
    flags.add("-Djdk.util.zip.disableZip64ExtraFieldValidation=true");
    return flags;
  }

  /** Changes the command of an app's JVM from a quick start to quick code. */
  public static void optimize(List<String> command) {
    command.remove(QUICK_COMPILER_ONLY);
    command.removeAll(SMALL_HEAP);
  }

  /** The flags of init. */
  public static List<String> forInit(ImageFolder image) {
    List<String> flags = common(image.initAotCache());
    flags.addAll(List.of("-Xms8m", "-Xmn4m", "-Xmx512m"));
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

  private static List<String> common(Path aotCache) {
    List<String> flags = new ArrayList<>(QUICK_START);
    // For system calls, and for the descriptor of a socket, to ask who its peer is.
    flags.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "--add-exports=java.base/sun.nio.ch=ALL-UNNAMED"));

    // As on ART. Method handles are slow to make, and only the optimising compiler makes them fast.
    flags.add("-Djdk.reflect.useNativeAccessorOnly=true");
    // Mapped where it was built, the AOT cache stays shared between processes.
    flags.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0"));
    // The JVM refuses -Xshare beside an AOT cache.
    flags.add(Files.exists(aotCache) ? "-XX:AOTCache=" + aotCache : "-Xshare:auto");
    return flags;
  }
}

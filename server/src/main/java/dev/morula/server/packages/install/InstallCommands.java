package dev.morula.server.packages.install;

import static java.util.Objects.requireNonNull;

import android.os.UserHandle;
import com.android.internal.pm.parsing.pkg.PackageImpl;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.packages.parsing.NativeLibraries;
import dev.morula.server.packages.parsing.PackageManagerException;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The commands of {@code cmd package} that install. */
public final class InstallCommands {
  private static final long UNKNOWN_SIZE = -1;

  private record Arguments(InstallRequest request, long size) {}

  private final PackageRegistry registry;

  private final DeviceFolder device;
  private final PackageInstaller installer;
  private final Map<Integer, InstallSession> sessions = new ConcurrentHashMap<>();

  public InstallCommands(
      DeviceFolder device, PackageInstaller installer, PackageRegistry registry) {
    this.registry = registry;
    this.device = device;
    this.installer = installer;
  }

  public int install(CommandLine line) throws IOException {
    Arguments arguments = parseOptions(line);
    InstallSession session = installer.createSession(arguments.request());
    try {
      String path = line.getNextArg();
      do {
        write(session, String.valueOf(path), path, arguments.size(), line);
        path = line.getNextArg();
      } while (path != null);
    } catch (IOException | IllegalArgumentException e) {
      session.abandon();
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return commit(session, line);
  }

  public int create(CommandLine line) throws IOException {
    InstallSession session = installer.createSession(parseOptions(line).request());
    sessions.put(session.id(), session);
    line.getOutPrintWriter().println("Success: created install session [" + session.id() + "]");
    return 0;
  }

  public int write(CommandLine line) throws IOException {
    long size = parseOptions(line).size();
    InstallSession session = session(line);
    long written = write(session, line.getNextArgRequired(), line.getNextArg(), size, line);
    line.getOutPrintWriter().println("Success: streamed " + written + " bytes");
    return 0;
  }

  public int commit(CommandLine line) throws IOException {
    parseOptions(line);
    return commit(takeSession(line), line);
  }

  public int abandon(CommandLine line) throws IOException {
    takeSession(line).abandon();
    line.getOutPrintWriter().println("Success");
    return 0;
  }

  private int commit(InstallSession session, CommandLine line) throws IOException {
    try {
      line.getOutPrintWriter().println("Success" + warningAbout(installer.commit(session)));
      return 0;
    } catch (PackageManagerException e) {
      String cause = requireNonNull(e.getMessage()).replace(device.data().toString(), "/data");
      line.getOutPrintWriter().println("Failure [" + cause + "]");
      return 1;
    }
  }

  /**
   * A phone refuses an app whose native code it cannot run. Much of such an app may still work
   * here.
   */
  private String warningAbout(String name) throws IOException {
    PackageImpl manifest = requireNonNull(registry.catalog().find(name)).apk().manifest();
    Set<String> abis =
        manifest.getPrimaryCpuAbi() != null
            ? Set.of()
            : NativeLibraries.abisIn(Path.of(manifest.getPath()));
    return abis.isEmpty()
        ? ""
        : "\nWarning: "
            + name
            + " has native libraries only for "
            + abis
            + ". Loading one will fail: add x86_64 to its abiFilters.";
  }

  private long write(
      InstallSession session, String name, @Nullable String path, long size, CommandLine line)
      throws IOException {
    if (path == null || path.equals("-")) {
      if (size < 0) {
        throw new IllegalArgumentException("must either specify a package size or an APK file");
      }
      session.write(name, line.getRawInputStream(), size);
      return size;
    }
    Path file = device.toHost(path);
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException("Can't open file: " + path);
    }
    try (InputStream in = Files.newInputStream(file)) {
      session.write(name, in, Files.size(file));
    }
    return Files.size(file);
  }

  private InstallSession takeSession(CommandLine line) {
    InstallSession session = session(line);
    if (!sessions.remove(session.id(), session)) {
      throw new IllegalArgumentException("Session " + session.id() + " has ended");
    }
    return session;
  }

  private InstallSession session(CommandLine line) {
    int id = Integer.parseInt(line.getNextArgRequired());
    InstallSession session = sessions.get(id);
    if (session == null) {
      throw new IllegalArgumentException("No install session " + id);
    }
    return session;
  }

  private Arguments parseOptions(CommandLine line) {
    int user = UserHandle.USER_ALL;
    String installerName = null;
    String inheritFrom = null;
    Set<InstallOption> options = EnumSet.noneOf(InstallOption.class);
    long size = UNKNOWN_SIZE;
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "-R" -> options.add(InstallOption.KEEP_EXISTING);
        case "--dont-kill" -> options.add(InstallOption.DONT_KILL_APP);
        case "-d" -> options.add(InstallOption.ALLOW_DOWNGRADE);
        case "-t" -> options.add(InstallOption.ALLOW_TEST_ONLY);
        case "-g" -> options.add(InstallOption.GRANT_RUNTIME_PERMISSIONS);
        case "--bypass-low-target-sdk-block" -> options.add(InstallOption.ALLOW_LOW_TARGET_SDK);
        case "-S" -> size = Long.parseLong(line.getNextArgRequired());
        case "--user" -> user = registry.users().parse(line.getNextArgRequired());
        case "-i" -> installerName = line.getNextArgRequired();
        case "-p" -> inheritFrom = line.getNextArgRequired();
        case "--force-queryable" -> options.add(InstallOption.FORCE_QUERYABLE);
        // These ask for what happens anyway: replacing, on the one volume.
        case "-r", "-f", "--full", "--non-staged", "--force-non-staged" -> {}
        case "--install-location", "--force-uuid", "--pkg", "--abi" -> line.getNextArgRequired();
        // These are for a compiler, a verifier, a store or a rollback, and the device has none.
        case "--skip-verification",
            "--ignore-dexopt-profile",
            "--force-sdk",
            "--preload",
            "--update-ownership",
            "--restrict-permissions",
            "--skip-enable",
            "--disable-auto-install-dependencies" -> {}
        case "--dexopt-compiler-filter",
            "--install-reason",
            "--originating-uri",
            "--referrer",
            "--package-source",
            "--rollback-impact-level",
            "--staged-ready-timeout" ->
            line.getNextArgRequired();
        case "--enable-rollback" -> {
          if (String.valueOf(line.peekNextArg()).matches("[012]")) {
            line.getNextArg();
          }
        }
        case "--apex", "--ephemeral", "--instant", "--instantapp", "--multi-package", "--staged" ->
            throw Unsupported.of("pm install " + option);
        default -> throw new IllegalArgumentException("Unknown option " + option);
      }
    }
    return new Arguments(new InstallRequest(options, user, installerName, inheritFrom), size);
  }
}

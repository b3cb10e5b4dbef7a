package dev.morula.server.core;

import android.Manifest;
import android.app.AppGlobals;
import android.content.pm.PackageManager;
import android.os.Binder;
import android.os.RemoteException;
import android.util.Slog;
import dev.morula.protocol.CommandHandler;
import dev.morula.protocol.CommandRequest;
import dev.morula.protocol.Uids;
import dev.morula.runtime.link.Unsupported;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** Routes the shell's {@code cmd} and {@code dumpsys} to the services. */
public final class Commands implements CommandHandler {
  private static final String TAG = "Commands";
  private static final int NO_SUCH_SERVICE = 20;
  private static final int FAILED = 255;
  private static final int MAX_SUB_COMMAND_WORDS = 2;
  private static final Set<String> PACKAGE_QUERIES = Set.of("list", "path", "has-feature");

  private final Map<String, ShellCommand> shellCommands = new ConcurrentHashMap<>();
  private final Map<String, Dump> dumps = new ConcurrentSkipListMap<>();

  public void addShellCommand(String service, ShellCommand command) {
    shellCommands.put(service, command);
  }

  public void addDump(String service, Dump dump) {
    dumps.put(service, dump);
  }

  @Override
  public int run(CommandRequest request, InputStream in, OutputStream out, OutputStream err) {
    var line = new CommandLine(request.args(), in, out, err);
    // A Binder identity token is the uid above the pid; the shell has no process of its own.
    Binder.restoreCallingIdentity((long) request.callingUid() << 32);
    try {
      if (!permits(request)) {
        line.getErrPrintWriter()
            .println(
                "Permission Denial: uid "
                    + request.callingUid()
                    + " may not "
                    + (request.kind() == CommandRequest.Kind.DUMP
                        ? "dump "
                        : "run the shell commands of ")
                    + request.service());
        return FAILED;
      }
      return switch (request.kind()) {
        case SHELL_COMMAND -> shellCommand(request.service(), request.args(), line);
        case DUMP -> dump(request.service(), request.args(), line);
      };
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      line.getErrPrintWriter().println("Error: " + e.getMessage());
      return FAILED;
    } catch (InterruptedException callerIsGone) {
      return FAILED;
    } catch (Exception | LinkageError e) {
      Slog.w(TAG, "Command " + request.service() + " " + request.args() + " failed", e);
      String name = request.args().isEmpty() ? request.service() : request.args().getFirst();
      line.getErrPrintWriter().println("Exception occurred while executing '" + name + "':\n" + e);
      return FAILED;
    } finally {
      line.flush();
    }
  }

  /** The commands check few permissions themselves, so an app gets only those that need none. */
  private static boolean permits(CommandRequest request) throws RemoteException {
    int uid = request.callingUid();
    return Uids.isCore(uid)
        || switch (request.kind()) {
          case DUMP ->
              AppGlobals.getPackageManager().checkUidPermission(Manifest.permission.DUMP, uid)
                  == PackageManager.PERMISSION_GRANTED;
          case SHELL_COMMAND ->
              request.service().equals("package")
                  && !request.args().isEmpty()
                  && PACKAGE_QUERIES.contains(request.args().getFirst());
        };
  }

  private int shellCommand(String service, List<String> args, CommandLine line) throws Exception {
    ShellCommand command = shellCommands.get(service);
    String name = service;
    for (String word : args.subList(0, Math.min(args.size(), MAX_SUB_COMMAND_WORDS))) {
      name += " " + word;
      command = shellCommands.getOrDefault(name, command);
    }
    if (command == null) {
      Unsupported.report("cmd " + service);
      line.getErrPrintWriter().println("cmd: Can't find service: " + service);
      return NO_SUCH_SERVICE;
    }
    return command.run(line);
  }

  private int dump(String service, List<String> args, CommandLine line) {
    PrintWriter out = line.getOutPrintWriter();
    if (service.isEmpty() || service.equals("-l")) {
      out.println("Currently running services:");
      dumps.keySet().forEach(name -> out.println("  " + name));
      if (service.isEmpty()) {
        dumps.forEach(
            (name, dump) -> {
              out.println("-".repeat(79) + "\nDUMP OF SERVICE " + name + ":");
              dump.dump(out, List.of());
            });
      }
      return 0;
    }
    Dump dump = dumps.get(service);
    if (dump == null) {
      line.getErrPrintWriter().println("Can't find service: " + service);
      return 0;
    }
    dump.dump(out, args);
    return 0;
  }
}

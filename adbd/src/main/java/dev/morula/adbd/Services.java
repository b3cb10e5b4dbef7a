package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.command.SystemBin;
import dev.morula.adbd.files.DeviceFiles;
import dev.morula.adbd.shell.Shell;
import dev.morula.init.Init;
import dev.morula.init.Log;
import dev.morula.init.PropertyService;
import dev.morula.protocol.folder.LoopbackPorts;
import java.io.IOException;
import java.util.List;

/** What a client can open a stream to. */
final class Services {
  private static final String FEATURES = "shell_v2,cmd,stat_v2,fixed_push_mkdir,abb_exec";

  private final PropertyService properties;
  private final Shell shell;
  private final DeviceFiles files;
  private final Log log;

  Services(PropertyService properties, Shell shell, DeviceFiles files, Log log) {
    this.properties = properties;
    this.shell = shell;
    this.files = files;
    this.log = log;
  }

  LoopbackPorts ports() {
    return files.run().ports();
  }

  /** How the device introduces itself. */
  String banner() {
    StringBuilder banner = new StringBuilder("device::");
    for (String name : List.of("ro.product.name", "ro.product.model", "ro.product.device")) {
      banner.append(name).append('=').append(properties.get(name)).append(';');
    }
    return banner + "features=" + FEATURES;
  }

  /** Serves a stream named {@code service[,option...]:argument}, or leaves it to be refused. */
  void serve(String name, AdbStream stream, Reverses reverses)
      throws IOException, InterruptedException {
    String[] parts = name.split(":", 2);
    List<String> options = List.of(parts[0].split(",", -1));
    String argument = parts.length == 2 ? parts[1] : "";
    switch (options.getFirst()) {
      case "shell" -> new ShellService(shell, stream).shell(options, argument);
      case "exec" -> new ShellService(shell, stream).shell(List.of("raw"), argument);
      case "abb_exec" ->
          new ShellService(shell, stream).exec(List.of(("cmd\0" + argument).split("\0", -1)));
      case "sync" -> new SyncService(files, stream).serve();
      case "framebuffer" -> FramebufferService.serve(shell, stream);
      case "tcp" -> TcpService.serve(ports(), argument, stream);
      case "localabstract" -> LocalSocketService.serve(files.run().localSocket(argument), stream);
      case "jdwp" -> {
        if (argument.isEmpty()) {
          new JdwpService(files.run(), stream).list();
        } else {
          new JdwpService(files.run(), stream).connect(argument);
        }
      }
      case "track-jdwp" -> new JdwpService(files.run(), stream).track();
      case "reverse" -> answer(stream, reverses.serve(argument));
      case "reboot" -> {
        properties.set(Init.POWER_CONTROL, "reboot," + argument);
        stream.accept();
      }
      // Nothing restarts, and these are the answers after which clients wait for no restart.
      case "root" -> {
        properties.set(SystemBin.ROOT_PROPERTY, "1");
        answer(stream, "adbd is already running as root\n");
      }
      case "unroot" -> {
        properties.set(SystemBin.ROOT_PROPERTY, "0");
        answer(stream, "adbd not running as root\n");
      }
      default -> log.warn("The service '" + options.getFirst() + "' is not supported");
    }
  }

  private static void answer(AdbStream stream, String text) throws IOException {
    stream.accept();
    stream.out().write(text.getBytes(UTF_8));
  }
}

package dev.morula.adbd.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Android's tools that are made of its other commands. */
final class DeviceTools {
  private static final String REPORT =
      """
      echo '========================================================'
      echo "== dumpstate: $(date)"
      echo '========================================================'
      echo "Build fingerprint: '$(getprop ro.build.fingerprint)'"
      echo '------ SYSTEM PROPERTIES (getprop) ------'; getprop
      echo '------ PROCESSES (ps) ------'; ps -A
      echo '------ SYSTEM LOG (logcat) ------'; logcat -d
      echo '------ EVENT LOG (logcat -b events) ------'; logcat -d -b events
      echo '------ DUMPSYS (dumpsys) ------'; dumpsys
      """;

  private DeviceTools() {}

  static int runAs(Call call) throws IOException, InterruptedException {
    if (call.args().isEmpty()) {
      return call.fail("usage: run-as <package-name> <command> [<args>]");
    }
    String name = call.args().getFirst();
    var dump = new ByteArrayOutputStream();
    call.shell()
        .run(
            List.of("dumpsys", "package", name),
            new Streams(InputStream.nullInputStream(), dump, dump));
    String description = dump.toString(UTF_8);
    if (!description.contains("Package [" + name + "]")) {
      return call.fail("unknown package: " + name);
    }
    if (!description.contains(" DEBUGGABLE ")) {
      return call.fail("package not debuggable: " + name);
    }
    return call.run(
        call.args().size() > 1 ? call.args().subList(1, call.args().size()) : List.of("sh"),
        "/data/data/" + name);
  }

  static int bugreport(Call call) throws IOException, InterruptedException {
    return call.shell().run(REPORT, call.streams());
  }

  /** What {@code adb bugreport} runs, and whose file it then pulls. */
  static int bugreportz(Call call) throws IOException, InterruptedException {
    Options options = Options.parse(call.args(), "vp");
    if (options.has('v')) {
      call.streams().complain("1.1");
      return 0;
    }
    String path = "/data/local/tmp/bugreport-morula.zip";
    call.print(options.has('p') ? "BEGIN:" + path + "\n" : "");
    try (var zip = new ZipOutputStream(Files.newOutputStream(call.writable(path)))) {
      zip.putNextEntry(new ZipEntry("main_entry.txt"));
      zip.write("bugreport-morula.txt".getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("bugreport-morula.txt"));
      call.shell().run(REPORT, new Streams(InputStream.nullInputStream(), zip, zip));
    }
    call.println("OK:" + path);
    return 0;
  }

  static int svc(Call call) throws IOException, InterruptedException {
    String request = String.join(" ", call.args());
    List<String> command =
        switch (request) {
          case "wifi enable", "wifi disable" ->
              List.of("cmd", "wifi", "set-wifi-enabled", call.args().getLast() + "d");
          case "power reboot" -> List.of("reboot");
          case "power shutdown" -> List.of("reboot", "-p");
          // The screen has no timeout, so it stays on in any case.
          case "power stayon true", "power stayon usb", "power stayon ac" ->
              List.of("input", "keyevent", "WAKEUP");
          case "power stayon false" -> List.of("true");
          default -> throw new IOException("Morula does not support svc " + request);
        };
    return call.run(command, ".");
  }
}

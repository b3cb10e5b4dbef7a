package dev.morula.adbd.command;

import dev.morula.adbd.files.DeviceFiles;
import dev.morula.adbd.shell.Call;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code ln}, {@code readlink} and {@code realpath}. */
final class LinkCommands {
  private LinkCommands() {}

  static int ln(Call call) throws IOException {
    Options options = Options.parse(call.args(), "fnsTv");
    List<String> operands = new ArrayList<>(options.operands(1));
    String last = operands.size() == 1 ? "." : operands.removeLast();
    DeviceFiles files = call.files();
    boolean into =
        !options.has('T')
            && Files.isDirectory(call.readable(last))
            && !(options.has('n') && call.status(last).isLink());
    if (!into && operands.size() > 1) {
      return call.fail("'" + last + "' not a directory");
    }
    return call.forEach(
        operands,
        target -> {
          String link = call.absolute(into ? last + "/" + Path.of(target).getFileName() : last);
          if (options.has('f') && !link.equals(call.absolute(target))) {
            Files.deleteIfExists(files.entry(link));
          }
          if (options.has('s')) {
            files.link(link, target);
          } else {
            Files.createLink(files.entry(link), call.writable(target).toRealPath());
          }
          call.print(options.has('v') ? "'" + link + "' -> '" + target + "'\n" : "");
        });
  }

  static int readlink(Call call) throws IOException {
    Options options = Options.parse(call.args(), "efmnq");
    int status = 0;
    for (String path : options.operands(1)) {
      try {
        String target =
            options.has('e') || options.has('f') || options.has('m')
                ? resolve(call, path, options.has('e'))
                : call.files().targetOf(call.absolute(path));
        call.print(target + (options.has('n') ? "" : "\n"));
      } catch (FileSystemException noLink) {
        status = 1;
      }
    }
    return status;
  }

  static int realpath(Call call) throws IOException {
    Options options = Options.parse(call.args(), "em");
    return call.forEach(
        options.operands(1), path -> call.println(resolve(call, path, options.has('e'))));
  }

  private static String resolve(Call call, String path, boolean mustExist) throws IOException {
    Path host = call.readable(path);
    return mustExist || Files.exists(host)
        ? call.files().nameOf(host.toRealPath())
        : Path.of(resolve(call, path + "/..", false)).resolve(host.getFileName()).toString();
  }
}

package dev.morula.adbd.command;

import dev.morula.adbd.files.FileStatus;
import dev.morula.adbd.shell.Call;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;

/** {@code df} and {@code du}. The disk is the host's. */
final class DiskCommands {
  private static final String ROW = "%-10s %10s %10s %10s %4s %s";

  private DiskCommands() {}

  static int df(Call call) throws IOException {
    Options options = Options.parse(call.args(), "hk");
    String size = options.has('h') ? "Size" : "1K-blocks";
    call.println(ROW.formatted("Filesystem", size, "Used", "Available", "Use%", "Mounted on"));
    return call.forEach(
        options.operandsOr("/data"),
        path -> {
          FileStore disk = Files.getFileStore(call.readable(path));
          long total = disk.getTotalSpace();
          long used = total - disk.getUnallocatedSpace();
          call.println(
              ROW.formatted(
                  "host",
                  amount(total, options),
                  amount(used, options),
                  amount(disk.getUsableSpace(), options),
                  Math.ceilDiv(100 * used, Math.max(total, 1)) + "%",
                  call.absolute(path)));
        });
  }

  /** It adds up the files' lengths, not their blocks. */
  static int du(Call call) throws IOException {
    Options options = Options.parse(call.args(), "hks");
    return call.forEach(options.operandsOr("."), path -> measure(call, options, path, true));
  }

  private static long measure(Call call, Options options, String path, boolean named)
      throws IOException {
    FileStatus status = call.status(path);
    var bytes = new AtomicLong(status.isDirectory() ? 0 : status.size());
    if (status.isDirectory()) {
      call.forEachIn(path, child -> bytes.addAndGet(measure(call, options, child, false)));
    }
    if (named || (status.isDirectory() && !options.has('s'))) {
      call.println(amount(bytes.get(), options) + "\t" + path);
    }
    return bytes.get();
  }

  private static String amount(long bytes, Options options) {
    return options.has('h') ? readable(bytes) : Long.toString(Math.ceilDiv(bytes, 1024));
  }

  /** Such as 3.8K. */
  static String readable(long bytes) {
    int power = (Long.SIZE - 1 - Long.numberOfLeadingZeros(bytes | 1)) / 10;
    double value = (double) bytes / (1L << (10 * power));
    return power == 0
        ? Long.toString(bytes)
        : String.format(
            Locale.ROOT, value < 10 ? "%.1f%c" : "%.0f%c", value, " KMGTPE".charAt(power));
  }
}

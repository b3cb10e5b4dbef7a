package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * The file of {@code logcat -f}, which {@code -r} and {@code -n} rotate. Each write is a record.
 */
final class LogFile extends OutputStream {
  private static final int USUAL_COUNT = 4;
  private static final int MAX_COUNT = 999;

  private final List<Path> files;
  private final long limit;
  private OutputStream out;
  private long size;

  LogFile(Call call, Options options) throws IOException {
    files = filesOf(call, options);
    limit = options.number('r', 0) * 1024;
    out = open();
  }

  static void delete(Call call, Options options) throws IOException {
    for (Path file : filesOf(call, options)) {
      Files.deleteIfExists(file);
    }
  }

  /** The current file, then the older ones. */
  private static List<Path> filesOf(Call call, Options options) throws IOException {
    String name = options.value('f', "");
    int count = Math.clamp(options.number('n', USUAL_COUNT), 1, MAX_COUNT);
    List<Path> files = new ArrayList<>(List.of(call.writable(name)));
    for (int i = 1; i <= count; i++) {
      String number = Integer.toString(i);
      files.add(
          call.writable(
              name
                  + "."
                  + "0".repeat(Integer.toString(count).length() - number.length())
                  + number));
    }
    return files;
  }

  private OutputStream open() throws IOException {
    OutputStream file =
        Files.newOutputStream(
            files.getFirst(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    size = Files.size(files.getFirst());
    return file;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
    size += length;
    if (limit > 0 && size >= limit) {
      out.close();
      for (int i = files.size() - 1; i > 0; i--) {
        if (Files.exists(files.get(i - 1))) {
          Files.move(files.get(i - 1), files.get(i), StandardCopyOption.REPLACE_EXISTING);
        }
      }
      out = open();
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}

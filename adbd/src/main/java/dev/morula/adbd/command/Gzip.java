package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import dev.morula.protocol.files.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** {@code gzip}, which {@code gunzip} and {@code zcat} call. */
final class Gzip {
  private Gzip() {}

  static int run(Call call) throws IOException {
    Options options = Options.parse(call.args(), "123456789cdfk");
    boolean unpacks = options.has('d');
    int level =
        IntStream.rangeClosed(1, 9).filter(n -> options.has((char) ('0' + n))).findAny().orElse(6);
    return call.forEach(
        options.operandsOr("-"),
        file -> {
          if (options.has('c') || file.equals("-")) {
            convert(call.open(file), call.unclosedOut(), unpacks, level);
            return;
          }
          if (unpacks && !file.endsWith(".gz")) {
            throw new IOException("no .gz");
          }
          Path target = call.writable(unpacks ? file.replaceFirst("\\.gz$", "") : file + ".gz");
          if (!options.has('f') && Files.exists(target)) {
            throw new FileAlreadyExistsException(file);
          }
          AtomicFiles.replace(
              target,
              draft -> convert(call.open(file), Files.newOutputStream(draft), unpacks, level));
          if (!options.has('k')) {
            Files.delete(call.files().entry(call.absolute(file)));
          }
        });
  }

  private static void convert(InputStream in, OutputStream out, boolean unpacks, int level)
      throws IOException {
    var parameters = new GzipParameters();
    parameters.setCompressionLevel(level);
    try (in;
        out;
        InputStream from = unpacks ? new GZIPInputStream(in) : in;
        OutputStream to = unpacks ? out : new GzipCompressorOutputStream(out, parameters)) {
      from.transferTo(to);
    }
  }
}

package dev.morula.adbd.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.files.DeviceFiles;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** The streams of one redirected command, with the files that were opened for it. */
final class Redirection implements Closeable {
  private final List<Closeable> opened = new ArrayList<>();
  private final DeviceFiles files;
  private final Environment environment;
  private Streams streams;

  Redirection(Streams streams, DeviceFiles files, Environment environment) {
    this.streams = streams;
    this.files = files;
    this.environment = environment;
  }

  Streams streams() {
    return streams;
  }

  void apply(Script.Redirect redirect, String target) throws IOException {
    boolean reads =
        redirect.mode() == Script.Redirect.Mode.READ
            || redirect.mode() == Script.Redirect.Mode.HERE;
    if (reads != (redirect.descriptor() == 0)) {
      throw new IOException("Bad file descriptor");
    }
    OutputStream output;
    switch (redirect.mode()) {
      case HERE -> {
        streams = streams.withIn(new ByteArrayInputStream(target.getBytes(UTF_8)));
        return;
      }
      case READ -> {
        streams =
            streams.withIn(
                keep(
                    new BufferedInputStream(
                        Files.newInputStream(files.readable(absolute(target))))));
        return;
      }
      case DUPLICATE ->
          output =
              switch (target) {
                case "1" -> streams.out();
                case "2" -> streams.err();
                case "-" -> OutputStream.nullOutputStream();
                default -> throw new IOException("Bad file descriptor");
              };
      case APPEND -> output = open(target, StandardOpenOption.APPEND);
      default -> output = open(target, StandardOpenOption.TRUNCATE_EXISTING);
    }
    streams = redirect.descriptor() == 1 ? streams.withOut(output) : streams.withErr(output);
  }

  private OutputStream open(String target, OpenOption option) throws IOException {
    return switch (target) {
      case "/dev/stdout" -> streams.out();
      case "/dev/stderr" -> streams.err();
      default ->
          keep(
              Files.newOutputStream(
                  files.writable(absolute(target)), StandardOpenOption.CREATE, option));
    };
  }

  private String absolute(String target) throws IOException {
    return DeviceFiles.absolute(environment.workingFolder(), target);
  }

  private <T extends Closeable> T keep(T stream) {
    opened.add(stream);
    return stream;
  }

  @Override
  public void close() throws IOException {
    for (Closeable stream : opened) {
      stream.close();
    }
  }
}

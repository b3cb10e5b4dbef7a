package dev.morula.adbd.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A command's standard input, output and error. Commands do not close them. */
public record Streams(InputStream in, OutputStream out, OutputStream err) {
  Streams withIn(InputStream other) {
    return new Streams(other, out, err);
  }

  Streams withOut(OutputStream other) {
    return new Streams(in, other, err);
  }

  Streams withErr(OutputStream other) {
    return new Streams(in, out, other);
  }

  public void complain(String message) throws IOException {
    err.write((message + "\n").getBytes(UTF_8));
    err.flush();
  }
}

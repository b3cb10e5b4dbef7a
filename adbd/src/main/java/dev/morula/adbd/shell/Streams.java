package dev.morula.adbd.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A command's standard input, output and error. Commands do not close them. */
public record Streams(InputStream in, OutputStream out, OutputStream err) {
  static final String CRLF = " (the script has Windows line endings, CRLF; convert them to LF)";

  public Streams withIn(InputStream other) {
    return new Streams(other, out, err);
  }

  public Streams withOut(OutputStream other) {
    return new Streams(in, other, err);
  }

  Streams withErr(OutputStream other) {
    return new Streams(in, out, other);
  }

  public void complain(String message) throws IOException {
    String explained = message.contains("\r") ? message.replace("\r", "\\r") + CRLF : message;
    err.write((explained + "\n").getBytes(UTF_8));
    err.flush();
  }
}

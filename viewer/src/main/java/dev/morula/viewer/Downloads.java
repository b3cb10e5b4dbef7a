package dev.morula.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Puts the files that are dropped on the page into the device's Download folder. */
record Downloads(Shell shell) {
  private static final String FOLDER = "/sdcard/Download/";

  /** Returns the name that the file has got, which is numbered if its own is taken. */
  String add(String name, InputStream content) throws IOException, InterruptedException {
    if (!name.matches("[^/\\p{Cntrl}]+") || name.matches("\\.\\.?")) {
      throw new IOException("'" + name + "' cannot name a file.");
    }
    var errors = new ByteArrayOutputStream();
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    String free = name;
    for (int number = 1; run(errors, "test", "-e", FOLDER + free); number++) {
      free = name.substring(0, dot) + " (" + number + ")" + name.substring(dot);
    }
    boolean whole = false;
    try {
      whole =
          run(errors, "mkdir", "-p", FOLDER)
              && shell.run(
                      List.of("dd", "status=none", "of=" + FOLDER + free),
                      new Streams(content, errors, errors))
                  == 0;
    } finally {
      if (!whole) {
        run(OutputStream.nullOutputStream(), "rm", "-f", FOLDER + free);
      }
    }
    if (!whole) {
      throw new IOException(errors.toString(UTF_8).strip());
    }
    return free;
  }

  private boolean run(OutputStream output, String... words)
      throws IOException, InterruptedException {
    return shell.run(List.of(words), new Streams(InputStream.nullInputStream(), output, output))
        == 0;
  }
}

package dev.morula.init;

import dev.morula.protocol.CommandClient;
import dev.morula.protocol.folder.RunFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;

/** Lets apps hear that the device is about to stop or reboot. */
final class ShutdownNotice {
  /** A system_server that hangs, or an app that dawdles, must not keep the device up. */
  private static final Duration LIMIT = Duration.ofSeconds(2);

  private ShutdownNotice() {}

  /** Returns when the apps have heard, or the time is up. */
  static void give(RunFolder run, Log log) {
    Thread call =
        Thread.ofPlatform()
            .daemon()
            .name("shutdown")
            .start(
                () -> {
                  try {
                    CommandClient.call(
                        run.commandSocket(),
                        "activity",
                        0,
                        List.of("announce-shutdown"),
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        OutputStream.nullOutputStream());
                  } catch (IOException e) {
                    log.warn("Apps were not told of the shutdown: " + e);
                  }
                });
    try {
      if (!call.join(LIMIT)) {
        call.interrupt();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

package dev.morula.device.internal.main;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import dev.morula.init.Init;
import dev.morula.protocol.CommandHandler;
import dev.morula.protocol.CommandRequest;
import dev.morula.protocol.ShellSocket;
import dev.morula.protocol.SnapshotStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.URI;

/** Serves the shell socket. */
record ControlHandler(Init init, Shell shell, int adbPort, URI viewerUrl)
    implements CommandHandler {
  @Override
  public int run(CommandRequest request, InputStream in, OutputStream out, OutputStream err)
      throws IOException {
    Streams streams = new Streams(in, out, err);
    var snapshots = new SnapshotStore(init.device());
    try {
      return switch (request.service()) {
        case ShellSocket.SCRIPT -> shell.run(request.args().getFirst(), streams);
        case ShellSocket.COMMAND -> shell.run(request.args(), streams);
        case Control.INTERACTIVE -> shell.runLines(streams, true);
        case Control.STATUS -> status(out);
        case Control.STOP -> {
          init.properties().set(Init.POWER_CONTROL, "shutdown");
          yield waitForTheEnd();
        }
        case Control.RESET -> replaceStorage(init.device()::wipe);
        case Control.RESTORE -> replaceStorage(() -> snapshots.restore(request.args().getFirst()));
        case Control.SAVE -> {
          init.rebootAfter(() -> snapshots.save(request.args().getFirst()));
          yield 0;
        }
        case Control.WAIT -> waitForTheEnd();
        default -> throw new IOException("Unknown request " + request.service());
      };
    } catch (InterruptedException e) {
      throw new InterruptedIOException("The caller has gone");
    }
  }

  /** The time that a test has travelled goes with its data. */
  private int replaceStorage(Init.StorageChange change) throws IOException, InterruptedException {
    init.rebootAfter(
        () -> {
          change.apply();
          init.clock().set(0);
        });
    return 0;
  }

  private int status(OutputStream out) throws IOException {
    boolean booted = init.properties().get(Init.BOOT_COMPLETED).equals("1");
    out.write(
        (ProcessHandle.current().pid() + " " + adbPort + " " + booted + " " + viewerUrl)
            .getBytes(UTF_8));
    return 0;
  }

  private static int waitForTheEnd() throws InterruptedException {
    while (true) {
      Thread.sleep(Long.MAX_VALUE);
    }
  }
}

package dev.morula.device.internal.main;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import dev.morula.init.Init;
import dev.morula.protocol.CommandHandler;
import dev.morula.protocol.CommandRequest;
import dev.morula.protocol.ShellSocket;
import dev.morula.protocol.Uids;
import dev.morula.protocol.snapshot.SnapshotStore;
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

    if (!Uids.isCore(request.callingUid()) && !request.service().equals(ShellSocket.SCRIPT)) {
      streams.complain("An app may not ask for '" + request.service() + "'.");
      return 1;
    }
    try {
      return switch (request.service()) {
        case ShellSocket.SCRIPT ->
            shell.of(request.callingUid()).run(request.args().getFirst(), streams);
        case ShellSocket.COMMAND -> shell.run(request.args(), streams);
        case Control.INTERACTIVE -> shell.runLines(streams, true);
        case Control.STATUS -> status(out);
        case Control.STOP -> {
          init.properties().set(Init.POWER_CONTROL, "shutdown");
          yield waitForTheEnd();
        }
        case Control.RESET, Control.RESTORE, Control.SAVE -> changeStorage(request, streams);
        case Control.WAIT -> waitForTheEnd();
        default -> throw new IOException("Unknown request " + request.service());
      };
    } catch (InterruptedException e) {
      throw new InterruptedIOException("The caller has gone");
    }
  }

  private synchronized int changeStorage(CommandRequest request, Streams streams)
      throws IOException, InterruptedException {
    var snapshots = new SnapshotStore(init.device());
    try {
      switch (request.service()) {
        case Control.SAVE -> init.rebootAfter(() -> snapshots.save(request.args().getFirst()));
        case Control.RESTORE -> {
          // A snapshot that is refused costs not even a reboot.
          for (String repair : snapshots.stage(request.args().getFirst())) {
            streams.complain(repair);
          }
          replaceStorage(snapshots::swap);
        }
        default -> replaceStorage(init.device()::wipe);
      }
      return 0;
    } catch (IOException e) {
      streams.complain(
          e.getClass() == IOException.class ? String.valueOf(e.getMessage()) : e.toString());
      return 1;
    }
  }

  /** The time that a test has travelled goes with its data. */
  private void replaceStorage(Init.StorageChange change) throws IOException, InterruptedException {
    init.rebootAfter(
        () -> {
          change.apply();
          init.clock().set(0);
        });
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

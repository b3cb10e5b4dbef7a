package dev.morula.device.internal.main;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import dev.morula.init.Init;
import dev.morula.init.StorageChanges;
import dev.morula.protocol.CommandHandler;
import dev.morula.protocol.CommandRequest;
import dev.morula.protocol.ShellSocket;
import dev.morula.protocol.Uids;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.URI;

/** Serves the shell socket. */
record ControlHandler(Init init, Shell shell, StorageChanges storage, int adbPort, URI viewerUrl)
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

  private int changeStorage(CommandRequest request, Streams streams)
      throws IOException, InterruptedException {
    try {
      switch (request.service()) {
        case Control.SAVE -> storage.save(request.args().getFirst());
        case Control.RESTORE -> {
          for (String repair : storage.restore(request.args().getFirst())) {
            streams.complain(repair);
          }
        }
        default -> storage.reset();
      }
      return 0;
    } catch (IOException e) {
      streams.complain(
          e.getClass() == IOException.class ? String.valueOf(e.getMessage()) : e.toString());
      return 1;
    }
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

package dev.morula.server.apps.process;

import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Has an app describe itself through a pipe. It waits, so it is not for the loop. */
public final class AppDump {
  private static final Duration TIMEOUT = Timeouts.ofSeconds(5);

  /** Asks the app to write to a pipe, which it closes. */
  public interface Request {
    void send(ParcelFileDescriptor pipe) throws RemoteException;
  }

  private AppDump() {}

  public static String read(Request request) {
    try {
      ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
      var text =
          new FutureTask<>(
              () -> {
                try (var in = new ParcelFileDescriptor.AutoCloseInputStream(pipe[0])) {
                  return new String(in.readAllBytes(), StandardCharsets.UTF_8);
                }
              });
      Thread.ofPlatform().daemon().name("AppDump").start(text);
      try (ParcelFileDescriptor writeEnd = pipe[1]) {
        request.send(writeEnd);
      }
      return text.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (IOException | RemoteException | ExecutionException | TimeoutException e) {
      return "Failure while dumping the app: " + e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "Interrupted";
    }
  }
}

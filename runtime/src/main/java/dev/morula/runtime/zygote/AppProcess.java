package dev.morula.runtime.zygote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import android.util.Log;
import dalvik.system.PathClassLoader;
import dev.morula.protocol.CommandServer;
import dev.morula.runtime.loader.BootClassLoader;
import dev.morula.runtime.sys.ThisProcess;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;

/** Runs a class's main method for the shell's {@code app_process}. */
public final class AppProcess {
  private AppProcess() {}

  /** The arguments are the class path, the class, and its own. */
  public static void main(String[] arguments) throws Exception {
    var connected = new CompletableFuture<Void>();
    CommandServer.start(
        ThisProcess.run().programSocket(ThisProcess.pid()),
        (_, in, out, err) -> {
          System.setIn(in);
          System.setOut(new PrintStream(out, true, UTF_8));
          System.setErr(new PrintStream(err, true, UTF_8));
          connected.complete(null);
          // The shell takes the exit code from zygote.
          return new CompletableFuture<Integer>().join();
        });
    connected.join();
    try {
      var loader = new PathClassLoader(arguments[0], BootClassLoader.instance());
      BootClassLoader.setSystem(loader);
      System.setProperty("java.class.path", arguments[0]);
      Thread.currentThread().setContextClassLoader(loader);
      Method main = loader.loadClass(arguments[1]).getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) Arrays.copyOfRange(arguments, 2, arguments.length));
    } catch (ReflectiveOperationException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      System.err.print(Log.getStackTraceString(cause));
      System.exit(1);
    }
    System.exit(0);
  }
}

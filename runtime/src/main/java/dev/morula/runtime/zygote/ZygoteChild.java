package dev.morula.runtime.zygote;

import static java.util.Objects.requireNonNull;

import android.system.OsConstants;
import android.util.Log;
import dalvik.system.VMRuntime;
import dev.morula.protocol.SpawnRequest;
import dev.morula.protocol.trace.Tracer;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.loader.HiddenApi;
import dev.morula.runtime.sys.Daemons;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.ThisProcess;
import dev.morula.runtime.sys.Tracing;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CompletableFuture;

/** The main class of system_server and of every app process. */
public final class ZygoteChild {
  private static final int PR_SET_PDEATHSIG = 1;

  private ZygoteChild() {}

  public static void main(String[] arguments) throws Throwable {
    Tracing.milestone(Tracer.JVM_STARTED);
    // Unlike the watch below, this ends even a process that is stopped or stuck.
    Libc.PRCTL.require(PR_SET_PDEATHSIG, OsConstants.SIGKILL);
    var requested = new CompletableFuture<SpawnRequest>();
    Daemons.start("ZygoteWatch", () -> watchZygote(requested));
    Tracing.section("preload", Preloader::loadEssentials);
    Tracing.section("warm up", () -> Preloader.warmUpUntil(requested::isDone));
    System.out.println("ready");

    specialize(requested.join());
  }

  private static void watchZygote(CompletableFuture<SpawnRequest> requested) {
    InputStream zygote = new FileInputStream(FileDescriptor.in);
    try {
      requested.complete(SpawnRequest.readFrom(zygote));
      zygote.transferTo(OutputStream.nullOutputStream());
    } catch (IOException zygoteIsGone) {
      // The same as the stream's end.
    }
    Runtime.getRuntime().halt(0);
  }

  private static void specialize(SpawnRequest request) throws Throwable {
    ThisProcess.setUid(request.uid());
    System.setIn(InputStream.nullInputStream());
    System.setOut(logStream(Log.INFO, "System.out"));
    System.setErr(logStream(Log.WARN, "System.err"));
    Unsupported.countWith(UnsupportedUses::report);
    android.os.Process.setArgV0(request.niceName());
    VMRuntime.getRuntime().setTargetSdkVersion(request.targetSdk());
    if (request.args().contains(HiddenApi.ENFORCE)) {
      HiddenApi.enforce();
    }
    Tracing.milestone("specialized");
    try {
      Class.forName(request.entryClass())
          .getMethod("main", String[].class)
          .invoke(null, (Object) request.args().toArray(new String[0]));
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  @Hidden(name = "com.android.internal.os.AndroidPrintStream", member = "<init>")
  private static native PrintStream logStream(int priority, String tag);
}

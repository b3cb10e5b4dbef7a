package dev.morula.runtime.jdk;

import android.os.UserHandle;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.ThisProcess;
import java.io.PrintWriter;

/** The traces that the framework writes for an app, to the log and in a crash's report. */
@Serves(Throwable.class)
public final class ThrowableCalls {
  private ThrowableCalls() {}

  /** Whoever debugs the system needs its frames. */
  public static void printStackTrace(Throwable thrown, PrintWriter out) {
    if (UserHandle.isApp(ThisProcess.uid())) {
      AppThrowables.printStackTrace(thrown, out);
    } else {
      thrown.printStackTrace(out);
    }
  }
}

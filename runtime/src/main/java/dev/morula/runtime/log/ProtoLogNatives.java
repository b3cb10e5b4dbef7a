package dev.morula.runtime.log;

import com.android.internal.protolog.ProtoLog;
import dev.morula.runtime.link.Serves;

@Serves(ProtoLog.class)
public final class ProtoLogNatives {
  private ProtoLogNatives() {}

  /** There is no Perfetto to log to. */
  public static boolean logOnlyToLogcat() {
    return true;
  }
}

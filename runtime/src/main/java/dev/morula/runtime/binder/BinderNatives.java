package dev.morula.runtime.binder;

import android.os.Binder;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;

@Serves(Binder.class)
@Ignores(
    reason = "There is one partition, nothing is buffered, and threads start on demand",
    methods = {
      "markVintfStability",
      "forceDowngradeToSystemStability",
      "flushPendingCommands",
      "blockUntilThreadAvailable"
    })
public final class BinderNatives {
  private BinderNatives() {}

  public static long getNativeFinalizer() {
    return Handles.NO_FINALIZER;
  }

  /** A Binder has no native part, but its constructor insists on a pointer. */
  public static long getNativeBBinderHolder() {
    return -1;
  }

  public static int getCallingPid() {
    return CallState.current().callingPid();
  }

  public static int getCallingUid() {
    return CallState.current().callingUid();
  }

  public static boolean isDirectlyHandlingTransactionNative() {
    return CallState.current().serving;
  }

  public static boolean hasExplicitIdentity() {
    return CallState.current().hasExplicitIdentity();
  }

  public static long clearCallingIdentity() {
    CallState state = CallState.current();
    long token = state.identity();
    state.clearIdentity();
    return token;
  }

  public static void restoreCallingIdentity(long token) {
    CallState.current().setIdentity(token);
  }

  public static void setThreadStrictModePolicy(int policy) {
    CallState.current().strictModePolicy = policy;
  }

  public static int getThreadStrictModePolicy() {
    return CallState.current().strictModePolicy;
  }

  public static long setCallingWorkSourceUid(int uid) {
    CallState state = CallState.current();
    long token = state.workSource;
    state.workSource = uid;
    return token;
  }

  public static int getCallingWorkSourceUid() {
    return CallState.current().workSource;
  }

  public static long clearCallingWorkSource() {
    return setCallingWorkSourceUid(-1);
  }

  public static void restoreCallingWorkSource(long token) {
    CallState.current().workSource = (int) token;
  }
}

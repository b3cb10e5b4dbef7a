package dev.morula.runtime.binder;

import dev.morula.runtime.sys.ThisProcess;
import java.util.concurrent.atomic.AtomicInteger;

/** A thread's part in Binder: whom it serves, and in which call chain. */
final class CallState {
  private static final AtomicInteger THREADS = new AtomicInteger();
  private static final ThreadLocal<CallState> CURRENT = ThreadLocal.withInitial(CallState::new);
  private static final long EXPLICIT = 1L << 30;

  /** The identity token of a thread that serves nobody. */
  private static final long SELF = -1;

  /** The uid above the pid, with a bit for an identity that was set by hand. */
  private long identity = SELF;

  long chain = (long) ThisProcess.pid() << 32 | THREADS.incrementAndGet();
  boolean serving;
  int strictModePolicy;
  int workSource = -1;

  static CallState current() {
    return CURRENT.get();
  }

  static long identityOf(int pid, int uid) {
    return (long) uid << 32 | pid;
  }

  long identity() {
    return identity == SELF ? identityOf(ThisProcess.pid(), ThisProcess.uid()) : identity;
  }

  void setIdentity(long token) {
    identity = token;
  }

  void clearIdentity() {
    identity = identityOf(ThisProcess.pid(), ThisProcess.uid()) | EXPLICIT;
  }

  boolean hasExplicitIdentity() {
    return (identity() & EXPLICIT) != 0;
  }

  int callingPid() {
    return (int) (identity() & (EXPLICIT - 1));
  }

  int callingUid() {
    return (int) (identity() >> 32);
  }
}

package dev.morula.protocol.host;

/** Lets a thread that must never wait hear that it is about to. */
public final class BlockingCalls {
  /** Implemented by such a thread. */
  public interface Watcher {
    void onBlockingCall(String what);
  }

  private BlockingCalls() {}

  /** The calling thread is about to wait for the disk, or for another process. */
  public static void note(String what) {
    if (Thread.currentThread() instanceof Watcher watcher) {
      watcher.onBlockingCall(what);
    }
  }
}

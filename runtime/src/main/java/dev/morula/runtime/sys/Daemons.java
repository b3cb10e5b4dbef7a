package dev.morula.runtime.sys;

/** Starts the runtime's own threads. */
public final class Daemons {
  private Daemons() {}

  public static void start(String name, Runnable body) {
    var thread = new Thread(body, name);
    thread.setDaemon(true);
    thread.start();
  }
}

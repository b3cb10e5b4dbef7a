package dev.morula.runtime.tools;

import static java.util.Objects.requireNonNull;

import java.util.Properties;

/** What the JDWP agent, which only a process started for a debugger has, tells of its state. */
public final class Debugger {
  private static final String SUPPORT = "jdk.internal.vm.VMSupport";

  private static boolean connected;
  private static long connectedAt;

  private Debugger() {}

  /** Zygote exports this package only to a JVM that it gives the agent. */
  public static boolean isEnabled() {
    return Object.class.getModule().isExported("jdk.internal.vm", Debugger.class.getModule());
  }

  /** How long a debugger has been seen attached, or -1 if none is. */
  public static synchronized long millisConnected() {
    if (!isEnabled() || !listenerAddress().isEmpty()) {
      connected = false;
      return -1;
    }
    if (!connected) {
      connected = true;
      connectedAt = System.nanoTime();
    }
    return (System.nanoTime() - connectedAt) / 1_000_000;
  }

  /** Empty while the agent has a debugger, and so listens for none. */
  private static String listenerAddress() {
    try {
      var agent = (Properties) Class.forName(SUPPORT).getMethod("getAgentProperties").invoke(null);
      return requireNonNull(agent).getProperty("sun.jdwp.listenerAddress", "not yet");
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This JDK has no " + SUPPORT, e);
    }
  }
}

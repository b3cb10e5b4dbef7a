package dev.morula.server.core;

import android.os.IInterface;
import android.os.ServiceManager;
import dev.morula.protocol.Inquiry;
import java.util.function.Function;

/**
 * A service of system_server. Its constructor, {@link #onStart} and {@link #onBootPhase} run on the
 * main thread, not on the loop.
 */
public abstract class SystemService {
  public static final int PHASE_WAIT_FOR_DEFAULT_DISPLAY = 100;
  public static final int PHASE_WAIT_FOR_SENSOR_SERVICE = 200;
  public static final int PHASE_LOCK_SETTINGS_READY = 480;
  public static final int PHASE_SYSTEM_SERVICES_READY = 500;
  public static final int PHASE_DEVICE_SPECIFIC_SERVICES_READY = 520;
  public static final int PHASE_ACTIVITY_MANAGER_READY = 550;
  public static final int PHASE_THIRD_PARTY_APPS_CAN_START = 600;
  public static final int PHASE_BOOT_COMPLETED = 1000;

  protected final SystemContext system;

  protected SystemService(SystemContext system) {
    this.system = system;
  }

  /** Publishes the service. */
  public abstract void onStart();

  public void onBootPhase(int phase) {}

  protected final void publishBinderService(String name, IInterface service) {
    ServiceManager.addService(name, service.asBinder());
  }

  protected final <T> void publishLocalService(Class<T> type, T service) {
    system.localServices().add(type, service);
  }

  /** Serves {@code cmd name}. A name of several words takes a sub-command from another service. */
  protected final void publishShellCommand(String name, ShellCommand command) {
    system.commands().addShellCommand(name, command);
  }

  /** Answers one of our own tools, given its command line. It runs as a shell command does. */
  protected final <T> void publishInquiry(Inquiry<T> inquiry, Function<CommandLine, T> answer) {
    publishShellCommand(
        Inquiry.SERVICE + " " + inquiry.name(),
        line -> {
          line.getNextArg();
          inquiry.write(answer.apply(line), line.getRawOutputStream());
          return 0;
        });
  }

  /** Serves {@code dumpsys name}. */
  protected final void publishDump(String name, Dump dump) {
    system.commands().addDump(name, dump);
  }

  /**
   * Call it only in the constructor, {@link #onStart} and {@link #onBootPhase}, and in no lambda.
   */
  protected final <T> T getLocalService(Class<T> type) {
    return system.localServices().get(type);
  }
}

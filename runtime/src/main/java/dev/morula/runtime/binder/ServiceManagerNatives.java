package dev.morula.runtime.binder;

import android.os.Binder;
import android.os.IBinder;
import android.os.ServiceManager;
import android.os.SystemProperties;
import dev.morula.protocol.ServiceAddress;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.sys.ThisProcess;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds services in init's servicemanager. */
@Serves(ServiceManager.class)
public final class ServiceManagerNatives {
  /** A process does not outlive the system_server whose services it has found. */
  private static final Map<String, IBinder> FOUND = new ConcurrentHashMap<>();

  /** The framework itself asks for these in every process, and goes on as it should without. */
  private static final Set<String> OPTIONAL =
      Set.of(
          "virtualdevice",
          "graphicsstats",
          "backup",
          "autofill",
          "content_capture",
          "network_management",
          "textclassification");

  /** A device that lacks the hardware, and its system feature, has none of these either. */
  private static final Set<String> HARDWARE =
      Set.of(
          "bluetooth_manager",
          "device_lock",
          "econtroller",
          "face",
          "ions",
          "media_quality",
          "nfc",
          "persistent_data_block",
          "powerstats",
          "tv_ad",
          "tv_input",
          "tv_interactive_app",
          "wifiaware",
          "wifip2p",
          "wifirtt");

  private ServiceManagerNatives() {}

  public static void addService(String name, IBinder service, boolean allowIsolated, int priority) {
    if (ThisProcess.uid() >= android.os.Process.FIRST_APPLICATION_UID) {
      throw new SecurityException("App UIDs cannot add services.");
    }
    FOUND.put(name, service);
    if (ThisProcess.isOnDevice()) {
      var binder = (Binder) service;
      String descriptor = Objects.requireNonNullElse(binder.getInterfaceDescriptor(), "");
      long node = BinderDriver.get().publish(binder);
      ThisProcess.init().addService(name, new ServiceAddress(ThisProcess.pid(), node, descriptor));
    }
  }

  public static @Nullable IBinder checkService(String name) {
    IBinder service = FOUND.get(name);
    if (service == null && ThisProcess.isOnDevice()) {
      ServiceAddress address = ThisProcess.init().checkService(name);
      service = address == null ? null : BinderDriver.get().resolve(address.pid(), address.node());
      if (service != null) {
        FOUND.put(name, Binder.allowBlocking(service));
      }
    }
    return service;
  }

  public static @Nullable IBinder rawGetService(String name) {
    IBinder service = checkService(name);
    // While system_server starts, its own Context asks for services that are yet to come.
    boolean booting =
        ThisProcess.uid() == android.os.Process.SYSTEM_UID
            && !SystemProperties.getBoolean("sys.boot_completed", false);
    if (service == null && !booting && !OPTIONAL.contains(name) && !HARDWARE.contains(name)) {
      Unsupported.report("service " + name);
    }
    return service;
  }

  public static @Nullable IBinder waitForService(String name) {
    return rawGetService(name);
  }

  /** Only hardware services are declared, and the device has none. */
  public static boolean isDeclared(String name) {
    return false;
  }

  public static String[] listServices() {
    return ThisProcess.init().listServices().toArray(new String[0]);
  }
}

package dev.morula.runtime.zygote;

import android.content.type.DefaultMimeMapFactory;
import com.android.internal.os.RuntimeInit;
import dev.morula.protocol.host.Kernel;
import dev.morula.runtime.binder.BinderDriver;
import dev.morula.runtime.graphics.HostRuntime;
import dev.morula.runtime.libcore.JavaProperties;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.net.UrlHandlers;
import dev.morula.runtime.security.AndroidProviders;
import dev.morula.runtime.sys.Libc;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import jdk.internal.access.SharedSecrets;
import libcore.content.type.MimeMap;

/** Does ahead of time what every process would do at its start. */
final class Preloader {
  private static final int M_MMAP_THRESHOLD = -3;

  private Preloader() {}

  /** What no process can run without. */
  static void loadEssentials() {
    // Else glibc keeps each thread's freed bitmaps, 10 MB a screen, and never gives them back.
    Libc.MALLOPT.call(M_MMAP_THRESHOLD, 1 << 20);
    Kernel.callThrough(Libc.SYSCALL::callLong);
    Locale.setDefault(Locale.US);
    HostRuntime.load();
    commonInit();
    JavaProperties.install();
    openTheJdk();
    MimeMap.setDefaultSupplier(DefaultMimeMapFactory::create);
    UrlHandlers.install();
    AndroidProviders.install();
    BinderDriver.get();
  }

  /** Android has no modules, so reflection reaches into {@code java.*}. */
  private static void openTheJdk() {
    for (Module module : ModuleLayer.boot().modules()) {
      if (Set.of("java.base", "java.logging", "java.prefs", "java.sql", "java.xml")
          .contains(module.getName())) {
        for (String name : module.getPackages()) {
          if (name.startsWith("java")) {
            SharedSecrets.getJavaLangAccess().addOpensToAllUnnamed(module, name);
          }
        }
      }
    }
  }

  /** What only saves time later, in steps, so that a process which is wanted now need not wait. */
  static void warmUpUntil(BooleanSupplier wanted) {
    for (Runnable step : WarmUp.steps()) {
      if (wanted.getAsBoolean()) {
        return;
      }
      step.run();
    }
  }

  @Hidden(RuntimeInit.class)
  private static native void commonInit();
}

package dev.morula.runtime.sys;

import dev.morula.runtime.link.Unsupported;
import java.awt.image.BufferedImage;
import java.io.IOException;

/** Runs code that uses the JDK's own imaging, which no process loads until it needs it. */
public final class Java2d {
  private static final String HEADLESS = "java.awt.headless";

  private static boolean loaded;

  /** Work that may read or write. */
  public interface Work<T> {
    T run() throws IOException;
  }

  private Java2d() {}

  /** Libraries look for their plug-ins through the thread's loader, which would find an app's. */
  public static <T> T call(Work<T> work) throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader apps = thread.getContextClassLoader();
    thread.setContextClassLoader(Java2d.class.getClassLoader());
    try {
      load();
      return work.run();
    } finally {
      thread.setContextClassLoader(apps);
    }
  }

  /** The JDK reads the property once, and an app should not find it. */
  private static synchronized void load() {
    if (loaded) {
      return;
    }
    System.setProperty(HEADLESS, "true");
    try {
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics().dispose();
      loaded = true;
    } catch (LinkageError e) {
      UnsupportedOperationException absent = Unsupported.of("PDF and Movie without java.desktop");
      throw new UnsupportedOperationException(
          absent.getMessage() + ". Install a full JDK 25, and run Morula on it: " + e, e);
    } finally {
      System.clearProperty(HEADLESS);
    }
  }
}

package dev.morula.runtime.app;

import android.os.SystemProperties;
import dev.morula.protocol.host.Chromium;
import dev.morula.protocol.launch.JvmOptions;
import java.nio.file.Path;
import java.util.Optional;

/** Whether this device can have a WebView. */
public final class WebViewEngine {
  private WebViewEngine() {}

  /** The sandbox lets no program of the host's run. */
  public static Optional<Path> program() {
    return isSandboxed() ? Optional.empty() : Chromium.find();
  }

  public static String whyAbsent() {
    return isSandboxed()
        ? "WebView in the sandbox"
        : "WebView without an engine. " + Chromium.ADVICE;
  }

  private static boolean isSandboxed() {
    return SystemProperties.getBoolean(JvmOptions.SANDBOXED, false);
  }
}

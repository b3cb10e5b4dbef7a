package org.chromium.support_lib_glue;

import dev.morula.webview.Boundary;
import java.lang.reflect.InvocationHandler;

/**
 * The name by which {@code androidx.webkit} finds what a provider has beyond the framework's API.
 */
public final class SupportLibReflectionUtil {
  private SupportLibReflectionUtil() {}

  public static InvocationHandler createWebViewProviderFactory() {
    return Boundary.factory();
  }
}

package dev.morula.runtime.net;

import dev.morula.runtime.link.Serves;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** The platform under {@code HttpURLConnection}. */
@Serves(com.android.okhttp.internal.Platform.class)
public final class OkHttpPlatformNatives {
  private OkHttpPlatformNatives() {}

  /** Where the server has chosen none, the JDK says so with an empty name. */
  public static @Nullable String getSelectedProtocol(
      com.android.okhttp.internal.Platform platform, SSLSocket socket) {
    String protocol = socket.getApplicationProtocol();
    return protocol == null || protocol.isEmpty() ? null : protocol;
  }
}

package dev.morula.runtime.log;

import android.os.SystemProperties;
import android.util.Log;
import dev.morula.protocol.LogBuffer;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.testing.UnloadedClasses;
import org.jspecify.annotations.Nullable;

@Serves(Log.class)
public final class LogNatives {
  /** liblog's {@code LOGGER_ENTRY_MAX_PAYLOAD}. */
  private static final int MAX_PAYLOAD = 4068;

  private static final LogBuffer[] BUFFERS = LogBuffer.values();

  /** A level's letter stands at its priority. */
  private static final String LEVELS = "??VDIWEAS";

  private LogNatives() {}

  public static boolean isLoggable(@Nullable String tag, int priority) {
    String level = SystemProperties.get("log.tag." + tag, SystemProperties.get("log.tag"));
    int least = level.isEmpty() ? -1 : LEVELS.indexOf(Character.toUpperCase(level.charAt(0)));
    return tag != null && priority >= (least < 0 ? Log.INFO : least);
  }

  public static int println_native(
      int buffer, int priority, @Nullable String tag, @Nullable String message) {
    if (message == null) {
      throw new NullPointerException("println needs a message");
    }
    String kept = message.length() > MAX_PAYLOAD ? message.substring(0, MAX_PAYLOAD) : message;
    Logd.write(BUFFERS[buffer], priority, tag == null ? "" : tag, kept);
    if (priority == Log.WARN && tag != null) {
      UnloadedClasses.onWarning(tag, kept);
    }
    return 1;
  }

  public static int logger_entry_max_payload_native() {
    return MAX_PAYLOAD;
  }
}

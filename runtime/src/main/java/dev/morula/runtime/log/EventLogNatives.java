package dev.morula.runtime.log;

import android.util.EventLog;
import dev.morula.runtime.link.Serves;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Events are logged as text, under the names that the framework's constants give their numbers. */
@Serves(EventLog.class)
public final class EventLogNatives {
  private static final Map<Integer, String> NAMES = new HashMap<>();

  static {
    for (Class<?> tags :
        List.of(
            android.app.EventLogTags.class,
            android.content.EventLogTags.class,
            android.os.EventLogTags.class,
            android.view.EventLogTags.class,
            com.android.internal.logging.EventLogTags.class)) {
      for (Field tag : tags.getFields()) {
        try {
          NAMES.put(tag.getInt(null), tag.getName().toLowerCase(Locale.ROOT));
        } catch (IllegalAccessException e) {
          throw new LinkageError(tag + " is not public", e);
        }
      }
    }
  }

  private EventLogNatives() {}

  public static int writeEvent(int tag, int value) {
    return writeEvent(tag, new Object[] {value});
  }

  public static int writeEvent(int tag, long value) {
    return writeEvent(tag, new Object[] {value});
  }

  public static int writeEvent(int tag, float value) {
    return writeEvent(tag, new Object[] {value});
  }

  public static int writeEvent(int tag, String value) {
    return writeEvent(tag, new Object[] {value});
  }

  public static int writeEvent(int tag, Object[] values) {
    Logd.event(NAMES.getOrDefault(tag, Integer.toString(tag)), values);
    return 1;
  }
}

package dev.morula.server.tools.automation;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.json.JSONObject;

/** Records, and lists of them, as JSON on one line. */
final class RecordJson {
  private RecordJson() {}

  static String of(Object value) {
    return String.valueOf(JSONObject.wrap(plain(value)));
  }

  /** Android's JSON knows maps and lists, but no records. */
  private static Object plain(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(RecordJson::plain).toList();
    } else if (!(value instanceof Record)) {
      return value;
    }
    Map<String, Object> fields = new TreeMap<>();
    for (RecordComponent field : value.getClass().getRecordComponents()) {
      try {
        fields.put(field.getName(), plain(field.getAccessor().invoke(value)));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Cannot read " + field, e);
      }
    }
    return fields;
  }
}

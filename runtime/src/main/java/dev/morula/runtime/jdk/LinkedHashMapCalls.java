package dev.morula.runtime.jdk;

import dev.morula.runtime.link.Serves;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Serves(LinkedHashMap.class)
public final class LinkedHashMapCalls {
  private LinkedHashMapCalls() {}

  @SuppressWarnings("NonApiType")
  public static <K, V> Map.@Nullable Entry<K, V> eldest(LinkedHashMap<K, V> map) {
    return map.firstEntry();
  }
}

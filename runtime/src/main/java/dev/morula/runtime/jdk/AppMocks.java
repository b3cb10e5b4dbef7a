package dev.morula.runtime.jdk;

import dev.morula.runtime.mock.MockAgents;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Where an app's class loader finds the adapter for inline mocking, and where our versions of the
 * JDK's methods learn that they must pass a call on untouched.
 */
public final class AppMocks {
  private static final Set<String> WITH_MOCKED_STATICS = ConcurrentHashMap.newKeySet();
  private static volatile boolean used;

  private AppMocks() {}

  /** Whether a class is one of those whose native methods the adapter serves. */
  public static boolean hasAgentMethods(String className) {
    return switch (className) {
      case "io.mockk.proxy.android.JvmtiAgent",
          "io.mockk.proxy.android.transformation.InliningClassTransformer",
          "com.android.dx.mockito.inline.JvmtiAgent",
          "com.android.dx.mockito.inline.ClassTransformer",
          "com.android.dx.mockito.inline.StaticJvmtiAgent",
          "com.android.dx.mockito.inline.StaticClassTransformer",
          "com.android.dx.mockito.inline.StaticMockMethodAdvice" ->
          true;
      default -> false;
    };
  }

  /** The body of the libraries' native methods. */
  public static @Nullable Object serve(String method, Object self, Object[] arguments)
      throws IOException {
    used = true;
    return MockAgents.serve(method, self, arguments);
  }

  public static void setStaticsMocked(Class<?> type, boolean mocked) {
    if (mocked) {
      WITH_MOCKED_STATICS.add(type.getName());
    } else {
      WITH_MOCKED_STATICS.remove(type.getName());
    }
  }

  static boolean hasMockedStatics(Class<?> type) {
    return used && WITH_MOCKED_STATICS.contains(type.getName());
  }

  static boolean isMock(Object object) {
    return used && MockAgents.isMock(object);
  }
}

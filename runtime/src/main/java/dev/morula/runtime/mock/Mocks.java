package dev.morula.runtime.mock;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What is mocked, which our versions of the JDK's methods ask in order to pass such a call on
 * untouched.
 */
public final class Mocks {
  /** The class through which the libraries' code reaches the adapter. */
  static final String ENTRY = "dev.morula.runtime.jdk.AppMocks";

  private static final Set<String> WITH_MOCKED_STATICS = ConcurrentHashMap.newKeySet();
  private static volatile boolean used;

  private Mocks() {}

  public static void noteUse() {
    used = true;
  }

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

  static void setStaticsMocked(Class<?> type, boolean mocked) {
    if (mocked) {
      WITH_MOCKED_STATICS.add(type.getName());
    } else {
      WITH_MOCKED_STATICS.remove(type.getName());
    }
  }

  public static boolean hasMockedStatics(Class<?> type) {
    return used && WITH_MOCKED_STATICS.contains(type.getName());
  }

  public static boolean isMock(Object object) {
    return used && MockAgents.isMock(object);
  }
}

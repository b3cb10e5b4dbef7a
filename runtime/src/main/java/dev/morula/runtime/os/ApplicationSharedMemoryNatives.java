package dev.morula.runtime.os;

import android.system.ErrnoException;
import com.android.internal.os.ApplicationSharedMemory;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.Mapping;
import java.nio.ByteBuffer;

/** The page that system_server shares with every app: the network time, then the features. */
@Serves(ApplicationSharedMemory.class)
public final class ApplicationSharedMemoryNatives {
  private static final int SIZE = 4096;
  private static final int NETWORK_TIME = 0;
  private static final int FEATURE_COUNT = 8;
  private static final int FEATURES = 12;

  private ApplicationSharedMemoryNatives() {}

  public static int nativeCreate() throws ErrnoException {
    return Mapping.createMemory("ApplicationSharedMemory", SIZE);
  }

  public static long nativeMap(int descriptor, boolean mutable) throws ErrnoException {
    return Handles.add(Mapping.of(descriptor, SIZE));
  }

  public static void nativeInit(long memory) {
    bytes(memory).putLong(NETWORK_TIME, -1);
  }

  public static void nativeUnmap(long memory) {
    Handles.get(memory, Mapping.class).close();
    Handles.free(memory);
  }

  public static int nativeDupAsReadOnly(int descriptor) {
    return Descriptors.dup(descriptor);
  }

  public static long nativeGetLatestNetworkTimeUnixEpochMillisAtZeroElapsedRealtimeMillis(
      long memory) {
    return bytes(memory).getLong(NETWORK_TIME);
  }

  public static void nativeWriteSystemFeaturesCache(long memory, int[] versions) {
    bytes(memory)
        .putInt(FEATURE_COUNT, versions.length)
        .position(FEATURES)
        .asIntBuffer()
        .put(versions);
  }

  public static int[] nativeReadSystemFeaturesCache(long memory) {
    int[] versions = new int[bytes(memory).getInt(FEATURE_COUNT)];
    bytes(memory).position(FEATURES).asIntBuffer().get(versions);
    return versions;
  }

  private static ByteBuffer bytes(long memory) {
    return Handles.get(memory, Mapping.class).bytes();
  }
}

package dev.morula.runtime.ndk;

import java.util.List;

/** The classes whose methods native code can call. */
public final class Ndk {
  public static final List<Class<?>> EXPORTS =
      List.of(
          Assets.class,
          Bitmaps.class,
          Configurations.class,
          InputEvents.class,
          NativeActivities.class,
          NativeInputQueue.class,
          LibcCalls.class,
          NativeWindows.class,
          SmallCalls.class,
          SocketCalls.class);

  private Ndk() {}
}

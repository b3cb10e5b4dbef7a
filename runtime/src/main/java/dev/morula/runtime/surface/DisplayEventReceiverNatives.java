package dev.morula.runtime.surface;

import android.os.MessageQueue;
import android.view.DisplayEventReceiver;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.os.NativeLooper;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.Handles;
import java.lang.ref.WeakReference;

@Serves(DisplayEventReceiver.class)
public final class DisplayEventReceiverNatives {
  private DisplayEventReceiverNatives() {}

  public static long nativeInit(
      WeakReference<DisplayEventReceiver> receiver,
      WeakReference<DisplayEventReceiver.VsyncEventData> data,
      MessageQueue queue,
      int source,
      int registration,
      long layer) {
    return Handles.add(new Vsync(receiver, data, NativeLooper.of(queue)));
  }

  public static long nativeGetDisplayEventReceiverFinalizer() {
    return Handles.FINALIZER;
  }

  public static void nativeScheduleVsync(long vsync) {
    Handles.get(vsync, Vsync.class).schedule();
  }

  public static DisplayEventReceiver.VsyncEventData nativeGetLatestVsyncEventData(long vsync) {
    return Vsync.describe(newData(), DeviceClock.uptimeNanos());
  }

  @Hidden(value = DisplayEventReceiver.VsyncEventData.class, member = "<init>")
  private static native DisplayEventReceiver.VsyncEventData newData();
}

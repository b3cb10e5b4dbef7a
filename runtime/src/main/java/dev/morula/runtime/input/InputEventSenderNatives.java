package dev.morula.runtime.input;

import android.os.IBinder;
import android.os.MessageQueue;
import android.view.InputChannel;
import android.view.InputEvent;
import android.view.InputEventSender;
import android.view.KeyEvent;
import android.view.MotionEvent;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.os.NativeLooper;
import dev.morula.runtime.rpc.Endpoint;
import dev.morula.runtime.sys.Handles;
import java.lang.ref.WeakReference;

@Serves(InputEventSender.class)
public final class InputEventSenderNatives {
  private record Sender(IBinder relay, IBinder answers, WeakReference<InputEventSender> owner) {}

  private InputEventSenderNatives() {}

  public static long nativeInit(
      WeakReference<InputEventSender> owner, InputChannel channel, MessageQueue queue) {
    NativeLooper looper = NativeLooper.of(queue);
    var answers =
        new Endpoint()
            .on(
                ChannelCalls.FINISHED,
                it ->
                    looper.post(
                        () -> {
                          InputEventSender sender = owner.get();
                          if (sender != null) {
                            dispatchInputEventFinished(sender, it.sequence(), it.handled());
                          }
                        }));
    return Handles.add(new Sender(channel.getToken(), answers, owner));
  }

  public static void nativeDispose(long sender) {
    Handles.get(sender, Sender.class).owner().clear();
    Handles.free(sender);
  }

  public static boolean nativeSendKeyEvent(long sender, int sequence, KeyEvent event) {
    return send(Handles.get(sender, Sender.class), sequence, event);
  }

  public static boolean nativeSendMotionEvent(long sender, int sequence, MotionEvent event) {
    return send(Handles.get(sender, Sender.class), sequence, event);
  }

  private static boolean send(Sender sender, int sequence, InputEvent event) {
    ChannelCalls.SEND.post(
        sender.relay(),
        new ChannelCalls.Sent(sender.answers(), new ChannelCalls.Numbered(sequence, event)));
    return sender.relay().isBinderAlive();
  }

  @Hidden(InputEventSender.class)
  private static native void dispatchInputEventFinished(
      InputEventSender sender, int sequence, boolean handled);
}
